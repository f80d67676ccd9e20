<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>ridgeline</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>ridgeline</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>__pycache__/</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
