# From the project's root: docker build -f deploy/Dockerfile -t eluate .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY mvnw pom.xml ./
COPY src src
RUN --mount=type=cache,target=/root/.m2 ./mvnw --batch-mode --quiet -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --create-home --home-dir /var/lib/eluate eluate
COPY --from=build /build/target/quarkus-app /opt/eluate
USER 10001:10001
WORKDIR /var/lib/eluate
# Beyond loopback Eluate wants users: see docs/administrator/deploy.md.
ENV QUARKUS_HTTP_HOST=0.0.0.0
EXPOSE 8080
# No ExitOnOutOfMemoryError: Eluate outlives a record that its heap cannot hold, and would otherwise meet it at each start.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-jar", "/opt/eluate/quarkus-run.jar"]
CMD ["serve"]
