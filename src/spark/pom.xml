<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ridgeline</groupId>
    <artifactId>ridgeline</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ridgeline-spark</artifactId>
  <description>The processes on Apache Spark, and the jar for spark-submit.</description>

  <dependencies>
    <!-- First, so that Spark finds its own logging. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.12</artifactId>
      <version>3.5.10</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ridgeline</groupId>
      <artifactId>ridgeline-cli</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.eclipse.jetty</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/ridgeline-spark.jar</outputFile>
          <transformers combine.children="append">
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>org.ridgeline.spark.Main</mainClass>
              <manifestEntries>
                <!-- JAI's image readers refuse to load without a vendor. -->
                <Implementation-Vendor>Ridgeline</Implementation-Vendor>
              </manifestEntries>
            </transformer>
          </transformers>
          <filters combine.children="append">
            <filter>
              <artifact>org.datasyslab:*</artifact>
              <excludes>
                <exclude>org/slf4j/**</exclude>
              </excludes>
            </filter>
          </filters>
          <!-- Spark's older copies of these come first on its class path. -->
          <relocations>
            <relocation>
              <pattern>com.fasterxml.jackson</pattern>
              <shadedPattern>org.ridgeline.shaded.jackson</shadedPattern>
            </relocation>
            <relocation>
              <pattern>com.google.common</pattern>
              <shadedPattern>org.ridgeline.shaded.guava</shadedPattern>
            </relocation>
            <relocation>
              <pattern>com.google.protobuf</pattern>
              <shadedPattern>org.ridgeline.shaded.protobuf</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons.codec</pattern>
              <shadedPattern>org.ridgeline.shaded.codec</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons.csv</pattern>
              <shadedPattern>org.ridgeline.shaded.csv</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons.io</pattern>
              <shadedPattern>org.ridgeline.shaded.io</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons.lang3</pattern>
              <shadedPattern>org.ridgeline.shaded.lang3</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons.text</pattern>
              <shadedPattern>org.ridgeline.shaded.text</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
      </plugin>
      <plugin>
        <!-- The tests submit the jar, so they run when that is made. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <argLine>-da:org.geotools... -Djava.awt.headless=true @${project.basedir}/runtime/java.options</argLine>
              <environmentVariables>
                <SPARK_HOME>${project.basedir}/runtime/target</SPARK_HOME>
                <SPARK_SCALA_VERSION>2.12</SPARK_SCALA_VERSION>
                <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
                <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
              </environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
