ARG BUILD_IMAGE=eclipse-temurin:17-jdk
ARG RUNTIME_IMAGE=eclipse-temurin:17-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY mvnw pom.xml ./
COPY .mvn .mvn
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2/repository ./mvnw -B -q -Dmaven.test.skip=true package \
 && java -Djarmode=tools -jar target/hullsampler.jar extract --layers --destination layers

FROM ${RUNTIME_IMAGE}
WORKDIR /app
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
USER 10001:10001
# The rest of the container's memory is for the JVM itself and for socket buffers.
ENV SERVER_ADDRESS=0.0.0.0 \
    HULLSAMPLER_HEALTHADDRESSFILE=/tmp/health-address \
    JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=50 -XX:+ExitOnOutOfMemoryError"
EXPOSE 8080
# By bash alone, so that the image needs no curl.
HEALTHCHECK --interval=10s --timeout=3s --start-period=30s CMD ["bash", "-c", "read -r port path <\"$HULLSAMPLER_HEALTHADDRESSFILE\" && exec 3<>/dev/tcp/127.0.0.1/$port && printf 'GET %s HTTP/1.0\\r\\n\\r\\n' \"$path\" >&3 && grep -q '\"UP\"' <&3"]
ENTRYPOINT ["java", "-jar", "hullsampler.jar"]
