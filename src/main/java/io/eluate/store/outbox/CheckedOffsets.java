package io.eluate.store.outbox;

import static java.util.stream.Collectors.toMap;

import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;

/** How far the fact topics are known to end on each fact's newest revision. */
@ApplicationScoped
@InTransaction
public class CheckedOffsets implements PanacheRepositoryBase<CheckedOffsetEntity, CheckedOffsets.Partition> {
    public record Partition(String topic, int number) {}

    public Map<Partition, Long> all() {
        return listAll().stream().collect(toMap(row -> new Partition(row.topic, row.number), row -> row.nextOffset));
    }

    public void save(Map<Partition, Long> offsets) {
        listAll(); // one query, in place of one for each merge
        offsets.forEach((partition, next) -> {
            var row = new CheckedOffsetEntity();
            row.topic = partition.topic();
            row.number = partition.number();
            row.nextOffset = next;
            getSession().merge(row);
        });
    }
}
