import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * Does once, in the folder of the command's jars, what would otherwise slow down every start. The
 * Maven profile "app" runs it with that folder as its argument.
 */
final class PrepareLib {
  /** The byte of a class file that holds its version, and the versions of Java 6 and Java 8. */
  private static final int VERSION_BYTE = 7;

  private static final int JAVA_6 = 50;
  private static final byte JAVA_8 = 52;

  private PrepareLib() {}

  public static void main(String[] args) throws IOException {
    Path lib = Path.of(args[0]);
    addStackMaps(lib.resolve("picocli.jar"));
    unpackNativeCode(lib);
  }

  /**
   * Picocli is compiled for Java 5, and Java's class archive takes no class from before Java 6.
   * What such a class lacks is stack maps, the tables of types that let Java check it quickly.
   */
  private static void addStackMaps(Path jar) throws IOException {
    try (URLClassLoader original = new URLClassLoader(new URL[] {jar.toUri().toURL()});
        FileSystem zip = FileSystems.newFileSystem(jar)) {
      for (Path file : find(zip, "/picocli/.*\\.class")) {
        byte[] bytes = Files.readAllBytes(file);
        if (bytes[VERSION_BYTE] < JAVA_6) {
          bytes[VERSION_BYTE] = JAVA_8;
          ClassWriter writer =
              new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
                @Override
                protected ClassLoader getClassLoader() {
                  return original;
                }
              };
          new ClassReader(bytes).accept(writer, 0);
          Files.write(file, writer.toByteArray());
        }
      }
    }
  }

  /** Copies our libraries, and JNA's for the same platform, from their jars to lib/native. */
  private static void unpackNativeCode(Path lib) throws IOException {
    Path folder = Files.createDirectories(lib.resolve("native"));
    try (FileSystem ours = FileSystems.newFileSystem(lib.resolve("oscd-ipasir.jar"));
        FileSystem jna = FileSystems.newFileSystem(lib.resolve("jna.jar"))) {
      for (Path library : find(ours, ".*/liboscd_.*")) {
        copy(library, folder);
        if (library.getFileName().toString().startsWith("liboscd_shim")) {
          for (Path own : find(jna, ".*/" + library.getParent().getFileName() + "/lib.*")) {
            copy(own, folder);
          }
        }
      }
    }
  }

  private static void copy(Path library, Path folder) throws IOException {
    Path copy = Files.copy(library, folder.resolve(library.getFileName().toString()));
    Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  private static List<Path> find(FileSystem zip, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(zip.getPath("/"))) {
      return files.filter(file -> file.toString().matches(pattern)).toList();
    }
  }
}
