FROM node:22-bookworm-slim AS playground
WORKDIR /src/web-client
COPY api-spec /src/api-spec
COPY web-client ./
RUN ./build

FROM maven:3.9-eclipse-temurin-17 AS jars
WORKDIR /src
COPY . ./
COPY --from=playground /src/web-client/target web-client/target
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip=true -am -pl cli,service package \
    && mkdir /jars \
    && for module in cli service; do cp "$module/target/$module.jar" "$module"/target/lib/*.jar /jars; done

# Debian, as the compiler's sandbox expects its layout of the toolchain.
FROM debian:bookworm-slim
# Of the toolchain's libraries, only those for the Cortex-M3 are kept.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends \
        bubblewrap ca-certificates curl gcc-arm-none-eabi libnewlib-arm-none-eabi openjdk-17-jre-headless util-linux \
    && rm -rf /var/lib/apt/lists/* /usr/lib/gcc/arm-none-eabi/*/cc1plus \
    && for libraries in /usr/lib/arm-none-eabi/newlib /usr/lib/gcc/arm-none-eabi/*; do \
        rm -rf "$libraries/arm" \
        && find "$libraries/thumb" -mindepth 1 -maxdepth 1 ! -name v7-m -exec rm -rf {} + || exit 1; \
    done \
    && useradd --uid 10001 --user-group --home-dir /data --no-create-home sh32sim \
    && install -d -o sh32sim -g sh32sim /data
COPY --from=jars /jars /opt/sh32sim/lib
COPY sh32sim /opt/sh32sim/

USER 10001
WORKDIR /data
ENV LANG=C.UTF-8
ENV SERVER_ADDRESS=0.0.0.0
ENV SH32SIM_DATA_DIR=/data
EXPOSE 8080
HEALTHCHECK --start-period=60s \
    CMD curl --fail --silent "http://127.0.0.1:${MANAGEMENT_SERVER_PORT:-${SERVER_PORT:-8080}}/actuator/health/readiness"
ENTRYPOINT ["bash", "/opt/sh32sim/sh32sim"]
CMD ["serve"]
