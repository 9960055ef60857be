# Eluate keeps no state of its own here. Kafka, PostgreSQL and the Secret "eluate" are yours: see docs/administrator/deploy.md.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: eluate
spec:
  replicas: 2
  # An earlier release must not write to a database that a later one has migrated.
  strategy: {type: Recreate}
  progressDeadlineSeconds: 86400 # as the startup probe
  selector:
    matchLabels: {app.kubernetes.io/name: eluate}
  template:
    metadata:
      labels: {app.kubernetes.io/name: eluate}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # or the Service would add ELUATE_* variables, which are read as settings
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: eluate
          image: eluate
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: eluate}
          env:
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: eluate, key: database-password}
            - name: ELUATE_ACCESS_USERS
              value: /etc/eluate/users
            - name: NAMESPACE
              valueFrom:
                fieldRef: {fieldPath: metadata.namespace}
            - name: ELUATE_ACCESS_HOSTS # add the name of your Ingress
              value: eluate,eluate.$(NAMESPACE),eluate.$(NAMESPACE).svc,eluate.$(NAMESPACE).svc.cluster.local
          # A day, since Eluate answers only after its migrations. A start that fails ends by itself.
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 5
            failureThreshold: 17280
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: users, mountPath: /etc/eluate, readOnly: true}
            - {name: tmp, mountPath: /tmp}
            - {name: home, mountPath: /var/lib/eluate}
      volumes:
        - name: users
          secret:
            secretName: eluate
            defaultMode: 0440
            items: [{key: users, path: users}]
        - {name: tmp, emptyDir: {}}
        - {name: home, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: eluate
spec:
  selector: {app.kubernetes.io/name: eluate}
  sessionAffinity: ClientIP # a browser's session is known to one instance
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: eluate
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: eluate}
