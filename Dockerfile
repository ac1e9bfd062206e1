FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -Dquick -Dmaven.test.skip -Pdist -pl cli -am package \
    && mkdir /opt/muster \
    && tar -xzf cli/target/muster-*.tar.gz -C /opt/muster --strip-components=1

FROM eclipse-temurin:17-jre
RUN useradd --system --create-home --uid 10001 muster
COPY --from=build /opt/muster /opt/muster
USER muster
WORKDIR /home/muster
RUN ln -s /opt/muster/examples examples
# The first solve and replay make the start-up cache, which every container then has. The replay leaves its part to a
# background process, which holds a lock until it is done.
RUN /opt/muster/bin/muster solve examples/taxi.txt \
    && /opt/muster/bin/muster replay examples/taxi.txt \
    && while [ -d .cache/muster/*/replay-*.lock ]; do sleep 1; done
EXPOSE 8080
ENTRYPOINT ["/opt/muster/bin/muster"]
CMD ["--help"]
