package satlab.grader.skeleton;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import satlab.grader.host.Zips;

/** Jars in memory. The same files give the same bytes, at any time and in any time zone. */
final class Jars {
    private Jars() {}

    static SortedMap<String, byte[]> read(byte[] jar) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return files;
    }

    static byte[] write(SortedMap<String, byte[]> files) throws IOException {
        // JUnit and IDEs find a package by its folder's entry.
        SortedMap<String, byte[]> entries = new TreeMap<>(files);
        for (String path : files.keySet()) {
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                entries.put(path.substring(0, slash + 1), new byte[0]);
            }
        }
        Zips zip = new Zips();
        entries.forEach(zip::add);
        return zip.bytes();
    }
}
