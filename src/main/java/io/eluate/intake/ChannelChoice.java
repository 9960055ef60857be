package io.eluate.intake;

import io.eluate.fact.Expectation;
import io.eluate.fact.Phrase;
import io.eluate.fact.ProblemPart;
import io.eluate.fact.RunProblem;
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
        if (chosen.isEmpty() && readsWavelengths()) {
            signals.reject(RunProblem.SIGNALS_OFF_WAVELENGTH, listed(), method.id());
        } else if (chosen.isEmpty()) {
            signals.reject(RunProblem.SEVERAL_SIGNALS, listed());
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
            wanted.reject(RunProblem.CHANNEL_NOT_NAMED, listed());
        }
        return byWavelength;
    }

    private List<Channel> named(JsonField wanted) {
        String name = wanted.text(Expectation.CHANNEL_NAME);
        if (name == null) {
            return List.of();
        }
        Optional<Channel> found = channels.stream()
                .filter(channel -> channel.name().equalsIgnoreCase(name))
                .min(Comparator.comparing(channel -> !channel.name().equals(name)));
        if (found.isEmpty()) {
            wanted.expected(Expectation.CHANNEL_OF_FILE, listed());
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

    private Phrase listed() {
        List<Phrase> names =
                channels.stream().limit(20).map(ChannelChoice::describe).toList();
        return channels.size() == 1
                ? ProblemPart.ONE_CHANNEL.with(names)
                : ProblemPart.CHANNELS.with(channels.size(), names);
    }

    static Phrase describe(Channel channel) {
        String name = SenderText.brief(channel.name());
        return channel.wavelengthNm() == null
                ? ProblemPart.QUOTED.with(name)
                : ProblemPart.CHANNEL_AT.with(name, Math.round(channel.wavelengthNm()));
    }
}
