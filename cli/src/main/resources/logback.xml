<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder><pattern>%d{HH:mm:ss.SSS} %-5level %logger{24} %msg%n</pattern></encoder>
  </appender>
  <logger name="dev.muster" level="${muster.log:-WARN}"/>
  <!-- Kafka warns of every retry. Muster words the failures that matter itself; the verbose flag shows the rest. -->
  <root level="${muster.log:-OFF}"><appender-ref ref="stderr"/></root>
</configuration>
