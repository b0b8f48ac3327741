package gravogyro.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.config.InputException;
import gravogyro.store.OwnFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the files of a {@link Gallery} that has no list of them, as in the first release. */
public final class OldGallery {
  private static final Pattern LINK = Pattern.compile("<a href=\"(\\w+\\.(?:png|csv))\">");

  private OldGallery() {}

  /**
   * Adopts the page and what it links to.
   *
   * @param opening begins a paragraph on the pages of this command alone
   */
  public static void adopt(OwnFiles own, String opening) {
    Path folder = own.folder();
    Path index = folder.resolve(Gallery.INDEX);
    if (own.hasList() || !Files.isRegularFile(index) || !Gallery.isPage(index)) {
      return;
    }
    try {
      String page = new String(Files.readAllBytes(index), UTF_8);
      if (page.contains("<p>" + opening)) {
        List<Path> files = new ArrayList<>(List.of(index));
        LINK.matcher(page).results().forEach(link -> files.add(folder.resolve(link.group(1))));
        own.adopt(files, index);
      }
    } catch (IOException e) {
      throw new InputException("cannot read the figures in " + folder, e);
    }
  }
}
