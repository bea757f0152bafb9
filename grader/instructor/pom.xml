<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>instructor</artifactId>
  <description>What students must not get: hidden cases, classes and terms, releases, bundles.</description>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>student</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jgit</groupId>
      <artifactId>org.eclipse.jgit</artifactId>
      <version>7.8.1.202611041320-r</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The course's sources, by which marking knows a given file that was edited. -->
      <resource>
        <directory>../../formula/src/main/java</directory>
        <targetPath>satlab/grader/course/given</targetPath>
      </resource>
      <resource>
        <directory>../../extended-formula/src/main/java</directory>
        <targetPath>satlab/grader/course/given</targetPath>
      </resource>
      <resource>
        <directory>../../solver/src/main/java</directory>
        <targetPath>satlab/grader/course/given</targetPath>
      </resource>
    </resources>
  </build>
</project>
