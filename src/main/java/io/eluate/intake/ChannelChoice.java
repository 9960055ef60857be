package io.eluate.intake;

import static java.util.stream.Collectors.joining;

import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.method.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Picks the detector channels that a run's peaks come from. An empty choice has noted its problem. */
record ChannelChoice(Method method, List<Channel> channels) {

    List<Channel> ofSignals(JsonField signals) {
        if (channels.size() == 1) {
            return channels;
        }
        List<Channel> chosen = byWavelength();
        if (chosen.isEmpty()) {
            signals.refuse("has " + listed() + "; expected one signal"
                    + (readsWavelengths() ? ", or one for each wavelengthNm that " + method.id() + " reads" : ""));
        }
        return chosen;
    }

    List<Channel> ofFile(JsonField file) {
        JsonField wanted = file.get("channel");
        if (wanted.isPresent()) {
            return named(wanted);
        }
        if (channels.size() == 1) {
            return channels;
        }
        List<Channel> naming = channels.stream().filter(this::namesAnAnalyte).toList();
        List<Channel> byWavelength = byWavelength();
        // A drink with one dye names it in one channel, and the others show that the rest are absent.
        if (naming.size() == 1 && !byWavelength.contains(naming.get(0))) {
            return naming;
        }
        if (byWavelength.isEmpty()) {
            wanted.refuse("is missing, and the file has " + listed() + "; name the one to use");
        }
        return byWavelength;
    }

    private List<Channel> named(JsonField wanted) {
        String name = wanted.text("a channel's name, as text");
        if (name == null) {
            return List.of();
        }
        Optional<Channel> found = channels.stream()
                .filter(channel -> channel.name().equalsIgnoreCase(name))
                .min(Comparator.comparing(channel -> !channel.name().equals(name)));
        if (found.isEmpty()) {
            wanted.expected("one of the file's " + listed());
        }
        return found.stream().toList();
    }

    private boolean namesAnAnalyte(Channel channel) {
        return channel.peaks() != null
                && channel.peaks().stream()
                        .anyMatch(row -> row.name() != null
                                && method.compoundNamed(row.name()).isPresent());
    }

    private boolean readsWavelengths() {
        return method.compounds().stream().allMatch(compound -> compound.wavelengthNm() != null);
    }

    /** The nearest channel for each analyte. Empty if two channels share such a wavelength. */
    private List<Channel> byWavelength() {
        Set<Double> wanted = method.compounds().stream()
                .flatMap(compound -> compound.nearestOf(channels.stream().map(Channel::wavelengthNm)).stream())
                .collect(Collectors.toSet());
        List<Channel> chosen = channels.stream()
                .filter(channel -> wanted.contains(channel.wavelengthNm()))
                .toList();
        return readsWavelengths() && chosen.size() == wanted.size() ? chosen : List.of();
    }

    private String listed() {
        return channels.size()
                + (channels.size() == 1 ? " channel: " : " channels: ")
                + channels.stream()
                        .limit(20)
                        .map(it -> '"'
                                + SenderText.brief(it.name())
                                + '"'
                                + (it.wavelengthNm() == null ? "" : " at " + Math.round(it.wavelengthNm()) + " nm"))
                        .collect(joining(", "));
    }
}
