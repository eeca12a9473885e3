<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>flite</groupId>
    <artifactId>flite-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fpga</artifactId>
  <description>A C file and a board profile to an image, and that image to a run in QEMU.</description>

  <dependencies>
    <dependency>
      <groupId>flite</groupId>
      <artifactId>flite-frontend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flite</groupId>
      <artifactId>cbackend</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
