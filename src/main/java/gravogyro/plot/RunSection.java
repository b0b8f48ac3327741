package gravogyro.plot;

/**
 * The part of a gallery that belongs to one run.
 *
 * @param prefix starts the name of each file
 */
record RunSection(Gallery gallery, PlottedRun run, String name, String prefix) {
  String title(String subject) {
    return subject + ": " + name;
  }

  void heading(String subject) {
    gallery.heading(title(subject));
  }

  void figure(String file, Figure figure, String caption) {
    gallery.figure(prefix + file, figure, caption);
  }
}
