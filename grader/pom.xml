<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>grader</artifactId>
  <description>Joins the modules into satlab.jar, and tests them together.</description>

  <properties>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>marking</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>suites</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>tools</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>instructor</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>instructor</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The stages' test classes are main code there, because marking runs them too. -->
          <dependenciesToScan>
            <dependency>satlab:suites</dependency>
            <dependency>satlab:instructor</dependency>
          </dependenciesToScan>
          <includes>
            <include>**/*Test.java</include>
          </includes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/satlab.jar</outputFile>
        </configuration>
      </plugin>
      <!-- A name in -Dtest may be in any module, so only the last can tell that it matched nothing. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <fail message="No test matches -Dtest=${test}">
                  <condition>
                    <and>
                      <isset property="test"/>
                      <not>
                        <or>
                          <isset property="skipTests"/>
                          <isset property="maven.test.skip"/>
                        </or>
                      </not>
                      <resourcecount count="0">
                        <fileset dir=".." includes="**/target/surefire-reports/TEST-*.xml">
                          <date datetime="${maven.build.timestamp}" pattern="yyyy-MM-dd'T'HH:mm:ssX" when="after"/>
                          <contains text="&lt;testcase "/>
                        </fileset>
                      </resourcecount>
                    </and>
                  </condition>
                </fail>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Tests named *IT run the packaged jar. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <skipTests>${skipTests}</skipTests>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Fails if a program written against the last release would no longer compile or link. -->
    <profile>
      <id>api</id>
      <activation>
        <property>
          <name>env.SATLAB_RELEASED</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${env.SATLAB_RELEASED}/grader/target/satlab.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${project.build.directory}/satlab.jar</path>
                </file>
              </newVersion>
              <parameter>
                <includes>
                  <include>satlab</include>
                </includes>
                <!-- An interface's records are public by law, but no other package can name this interface. -->
                <excludes>
                  <exclude>satlab.grader.worker.Message$Ran</exclude>
                </excludes>
                <onlyModified>true</onlyModified>
                <!-- A package-private class of the release implements one of its types. -->
                <ignoreMissingClassesByRegularExpressions>
                  <expression>org\.junit\.platform\.launcher\..*</expression>
                </ignoreMissingClassesByRegularExpressions>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Fuzzes one reader, under a cap on memory and time; see CONTRIBUTING.md. -->
    <profile>
      <id>fuzz</id>
      <properties>
        <skipTests>true</skipTests>
        <seconds>60</seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>fuzz</id>
                <phase>test-compile</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <mkdir dir="target/fuzz/${reader}/corpus"/>
                    <java classname="com.code_intelligence.jazzer.Jazzer" classpathref="maven.test.classpath"
                          dir="target/fuzz/${reader}" fork="true" failonerror="true" maxmemory="512m">
                      <sysproperty key="satlab.fuzz" value="${reader}"/>
                      <arg value="--target_class=satlab.fuzz.Reader"/>
                      <arg value="--instrumentation_includes=satlab.**"/>
                      <arg value="-max_total_time=${seconds}"/>
                      <arg value="-timeout=10"/>
                      <arg value="corpus"/>
                      <arg path="src/test/resources/fuzz/${reader}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Mutates the model answer and runs the staged suites on each mutant; see docs/suites.md. -->
    <profile>
      <id>pit</id>
      <!-- PIT mutates only the modules that are direct dependencies. -->
      <dependencies>
        <dependency>
          <groupId>satlab</groupId>
          <artifactId>formula</artifactId>
          <version>${project.version}</version>
        </dependency>
        <dependency>
          <groupId>satlab</groupId>
          <artifactId>extended-formula</artifactId>
          <version>${project.version}</version>
        </dependency>
        <dependency>
          <groupId>satlab</groupId>
          <artifactId>solver</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>
                <class>satlab.formula.Formula</class>
                <class>satlab.extended.ExtendedFormula</class>
                <class>satlab.solver.Solver</class>
                <class>satlab.solver.ThreeColoring</class>
              </targetClasses>
              <targetTests>
                <test>satlab.suites.Stage1Suite</test>
                <test>satlab.suites.Stage2Suite</test>
                <test>satlab.suites.Stage3Suite</test>
              </targetTests>
              <mutators>
                <mutator>STRONGER</mutator>
                <mutator>INLINE_CONSTS</mutator>
                <mutator>NON_VOID_METHOD_CALLS</mutator>
                <mutator>EXPERIMENTAL_ARGUMENT_PROPAGATION</mutator>
                <mutator>EXPERIMENTAL_NAKED_RECEIVER</mutator>
              </mutators>
              <!-- It is given, and the suites do not call it. -->
              <excludedMethods>
                <method>*reduceSolve*</method>
              </excludedMethods>
              <maxSurviving>2</maxSurviving>
              <jvmArgs>
                <arg>-Xmx512m</arg>
                <arg>-Dsatlab.unmetered=true</arg>
              </jvmArgs>
              <outputFormats>
                <format>HTML</format>
                <format>CSV</format>
              </outputFormats>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
