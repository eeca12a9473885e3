<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>flite</groupId>
    <artifactId>flite-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>haskell</artifactId>
  <description>Haskell modules to Core, with the type checker and the library.</description>

  <dependencies>
    <dependency>
      <groupId>flite</groupId>
      <artifactId>flite-frontend</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Checks the library, and stores it beside the classes. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>flite.haskell.library.LibraryBuilder</mainClass>
              <arguments>
                <argument>${project.build.outputDirectory}</argument>
                <argument>${project.basedir}/src/main/haskell</argument>
                <argument>${project.basedir}/../flite-frontend/src/main/resources/flite/frontend/prelude</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
