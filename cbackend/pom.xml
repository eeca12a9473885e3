<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>flite</groupId>
    <artifactId>flite-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cbackend</artifactId>
  <description>Supercombinators and the runtime to one C file, and that file to an executable.</description>

  <dependencies>
    <dependency>
      <groupId>flite</groupId>
      <artifactId>supercombinator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flite</groupId>
      <artifactId>runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
