package io.eluate.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.Status;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Does what {@link InTransaction} promises. */
@InTransaction
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
final class InTransactionInterceptor {
    private final Transactions transactions;
    private final Session session;

    InTransactionInterceptor(Transactions transactions, Session session) {
        this.transactions = transactions;
        this.session = session;
    }

    @AroundInvoke
    @Nullable
    Object around(InvocationContext call) throws Exception {
        if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
            return call.proceed();
        }
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                session.doWork(transactions::begin);
                return call.proceed();
            });
        } catch (org.hibernate.JDBCException e) {
            throw new StoreException(e.getSQLException());
        } catch (QuarkusTransactionException e) {
            throw new StoreException(e);
        }
    }
}
