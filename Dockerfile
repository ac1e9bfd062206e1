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
EXPOSE 8080
ENTRYPOINT ["/opt/muster/bin/muster"]
CMD ["--help"]
