<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.symjaseries</groupId>
    <artifactId>symja-series-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>plugin</artifactId>
  <name>Symja Series plugin</name>

  <dependencies>
    <dependency>
      <groupId>io.github.symjaseries</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.matheclipse</groupId>
      <artifactId>matheclipse-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The reference pages are the usage texts, and what Symja's ?Name shows. -->
      <resource>
        <directory>../docs/functions</directory>
        <targetPath>doc/functions</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- Symja takes one syntax for each JVM, so the tests tagged "syntax" run again in the other. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>mathematica-syntax</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>syntax</groups>
              <reportNameSuffix>mathematica-syntax</reportNameSuffix>
              <systemPropertyVariables>
                <symjaseries.test.syntax>mathematica</symjaseries.test.syntax>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
