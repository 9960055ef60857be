apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [eluate.yaml]
labels:
  - pairs: {app.kubernetes.io/name: eluate}
images:
  - name: eluate # add newName and newTag for your registry
configMapGenerator:
  - name: eluate
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://postgres/eluate
      - QUARKUS_DATASOURCE_USERNAME=eluate
