package io.eluate.store.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Result;
import io.eluate.line.Conclusion;
import io.eluate.line.RevisionCauses;
import io.eluate.method.Method;
import io.eluate.run.RunKey;
import io.eluate.store.batch.FactRows.Head;
import io.eluate.store.batch.FactRows.NewHead;
import io.eluate.wording.FactWording;
import io.eluate.wording.Language;
import io.eluate.wording.ProblemWording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Compares facts with the stored ones, and issues the difference. */
final class FactIssuer {
    private record Owner(Method method, FactWording wording, RevisionCauses causes) {}

    private record Owned(Fact fact, String owner) {}

    private final FactRows rows;
    private final Language language;
    private final List<IssuedRevision> issued = new ArrayList<>();

    FactIssuer(FactRows rows, Language language) {
        this.language = language;
        this.rows = rows;
    }

    List<IssuedRevision> issued() {
        return List.copyOf(issued);
    }

    void revise(List<EvaluatedLine> lines) {
        var owners = new HashMap<String, Owner>();
        var facts = new LinkedHashMap<String, Owned>();
        for (EvaluatedLine line : lines) {
            var wording = new FactWording(line.method(), line.line(), language);
            var owner = new Owner(line.method(), wording, new RevisionCauses(line.changes()));
            line.update().facts().forEach((name, owned) -> {
                String key = FactRows.ownerKey(line.line(), name);
                owners.put(key, owner);
                owned.stream().map(wording::fact).forEach(fact -> facts.put(fact.id(), new Owned(fact, key)));
            });
        }
        if (owners.isEmpty()) {
            return;
        }
        List<Head> heads = rows.heads(facts.keySet(), owners.keySet());
        List<Head> gone =
                heads.stream().filter(head -> !facts.containsKey(head.id())).toList();
        var revisions = new ArrayList<>(issue(facts.values(), Maps.uniqueIndex(heads, Head::id), causesIn(owners)));
        revisions.addAll(withdraw(gone, owners));
        revisions.addAll(warnOfNewDefinitions(facts, heads, owners));
        publish(revisions);
    }

    /** Issues those of an owner's facts that differ, with no run as their cause, and withdraws the earlier ones that are not among them. */
    void replace(String owner, List<Fact> facts, Set<String> earlier) {
        Set<String> ids = facts.stream().map(Fact::id).collect(toSet());
        List<Head> heads = rows.heads(Sets.union(ids, earlier), Set.of());
        var revisions = new ArrayList<>(issue(
                Lists.transform(facts, fact -> new Owned(fact, owner)),
                Maps.uniqueIndex(heads, Head::id),
                any -> new RevisionCauses(List.of())));
        List<Head> gone = heads.stream()
                .filter(head -> head.current() && !ids.contains(head.id()))
                .toList();
        Map<String, byte[]> published = rows.withdraw(gone);
        gone.forEach(head -> revisions.add(rows.withdrawal(
                head, requireNonNull(published.get(head.id())), List.of(), requireNonNull(head.definition()))));
        publish(revisions);
    }

    private static Function<String, RevisionCauses> causesIn(Map<String, Owner> owners) {
        return owner -> requireNonNull(owners.get(owner)).causes();
    }

    void publish(List<IssuedRevision> revisions) {
        rows.publish(revisions);
        issued.addAll(revisions);
    }

    private List<IssuedRevision> issue(
            Collection<Owned> facts, Map<String, Head> heads, Function<String, RevisionCauses> causesByOwner) {
        var entries = new ArrayList<NewHead>();
        var revisions = new ArrayList<IssuedRevision>();
        var moved = new HashMap<String, String>();
        for (Owned owned : facts) {
            Fact fact = owned.fact();
            Fact.Draft draft = fact.draft();
            String digest = draft.digest();
            Head head = heads.get(fact.id());
            if (head == null || !head.current() || !head.digest().equals(digest)) {
                int revision = head == null ? 1 : head.revision() + 1;
                byte[] body = draft.issue(revision);
                List<RunKey> causes = causesByOwner.apply(owned.owner()).of(fact.content(), revision);
                entries.add(new NewHead(fact, owned.owner(), digest, revision, body.length));
                revisions.add(IssuedRevision.of(
                        rows.revision(fact.content().type(), fact.id(), revision, causes, null, body), fact));
            } else if (!head.owner().equals(owned.owner())) {
                moved.put(fact.id(), owned.owner());
            }
        }
        rows.putHeads(entries);
        rows.move(moved);
        return revisions;
    }

    /** A result that is revised under another definition gets an alert, with an owner that never withdraws it. */
    private List<IssuedRevision> warnOfNewDefinitions(
            Map<String, Owned> facts, List<Head> heads, Map<String, Owner> owners) {
        var warnings = new LinkedHashMap<String, Owned>();
        for (Head head : heads) {
            Owned now = facts.get(head.id());
            if (now != null
                    && now.fact().content() instanceof Result result
                    && !Objects.equals(head.definition(), now.fact().definition())
                    && !head.digest().equals(now.fact().draft().digest())) {
                Owner owner = requireNonNull(owners.get(now.owner()));
                Fact warning = owner.wording().fact(Conclusion.definitionChanged(result));
                owners.put(warning.id(), owner);
                warnings.put(warning.id(), new Owned(warning, warning.id()));
            }
        }
        if (warnings.isEmpty()) {
            return List.of();
        }
        // An earlier warning reads the same, and must not hide this one.
        List<Head> earlier = Lists.transform(rows.heads(warnings.keySet(), Set.of()), Head::superseded);
        return issue(warnings.values(), Maps.uniqueIndex(earlier, Head::id), causesIn(owners));
    }

    private List<IssuedRevision> withdraw(List<Head> gone, Map<String, Owner> owners) {
        Map<String, byte[]> published = rows.withdraw(gone);
        var revisions = new ArrayList<IssuedRevision>();
        for (Head head : gone) {
            Owner owner = requireNonNull(owners.get(head.owner()));
            revisions.add(rows.withdrawal(
                    head,
                    requireNonNull(published.get(head.id())),
                    owner.causes().ofWithdrawal(head.sample()),
                    owner.method().hash()));
        }
        return revisions;
    }

    /** The same input is rejected once, however often it comes. */
    void reject(List<KeyedRejection> rejections) {
        var entries = new ArrayList<NewHead>();
        var revisions = new LinkedHashMap<String, IssuedRevision>();
        for (KeyedRejection keyed : rejections) {
            Fact fact = new ProblemWording(language).rejection(keyed.rejection());
            if (!revisions.containsKey(fact.id())) {
                Fact.Draft draft = fact.draft();
                byte[] body = draft.issue(1);
                entries.add(new NewHead(fact, null, draft.digest(), 1, body.length));
                revisions.put(
                        fact.id(),
                        IssuedRevision.of(
                                rows.revision(FactType.REJECTION, fact.id(), 1, List.of(), keyed.inputKey(), body),
                                fact));
            }
        }
        revisions.keySet().retainAll(rows.addHeads(entries));
        publish(List.copyOf(revisions.values()));
    }
}
