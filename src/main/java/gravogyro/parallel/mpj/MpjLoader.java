package gravogyro.parallel.mpj;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.apache.logging.log4j.LogManager;

/**
 * Makes private copies of those classes of MPJ Express that hold static state. Everything else,
 * physics included, is loaded and compiled once for all ranks.
 */
final class MpjLoader extends ClassLoader {
  /** The device, and the types that it exchanges with the layers above it. */
  private static final List<String> PER_LAUNCH =
      List.of(
          "xdev.",
          "mpjbuf.",
          "mpi.MPIException",
          "mpjdev.CompletionHandler",
          "mpjdev.Constants",
          "mpjdev.MPJDevException",
          "mpjdev.Request",
          "mpjdev.Status");

  private static final String ADAPTER = "gravogyro.parallel.mpj.MpjTransport";
  private static final List<String> PER_RANK = List.of("mpi.", "mpjdev.", ADAPTER);

  private final List<String> owned;
  private final List<String> leftToParent;

  private MpjLoader(ClassLoader parent, List<String> owned, List<String> leftToParent) {
    super(parent);
    this.owned = owned;
    this.leftToParent = leftToParent;
  }

  /** MPJ asks for a logger, and Log4j would otherwise start afresh in each rank's class loader. */
  static void startLogging() {
    LogManager.getContext(false);
  }

  /** A fresh shared-memory device, for one set of ranks. */
  static MpjLoader forLaunch() {
    return new MpjLoader(MpjLoader.class.getClassLoader(), PER_LAUNCH, List.of());
  }

  /** The device knows a rank by the group of the calling thread. */
  ThreadGroup newRankGroup(String name) {
    return (ThreadGroup) construct("xdev.smpdev.SMPDevProcess", List.of(String.class), name);
  }

  /** Joins the device as {@code rank}, and returns once all ranks have. */
  Transport join(int rank, int size, long spinNanoseconds) {
    String[] arguments = {Integer.toString(rank), Integer.toString(size), "smpdev"};
    return (Transport)
        new MpjLoader(this, PER_RANK, PER_LAUNCH)
            .construct(ADAPTER, List.of(String[].class, long.class), arguments, spinNanoseconds);
  }

  private Object construct(String name, List<Class<?>> types, Object... arguments) {
    try {
      return loadClass(name).getConstructor(types.toArray(Class<?>[]::new)).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException("MPJ Express did not start", e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("MPJ Express 0.44 is not on the class path", e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!matches(name, owned) || matches(name, leftToParent)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : copy(name);
    }
  }

  private Class<?> copy(String name) throws ClassNotFoundException {
    try (InputStream file =
        MpjLoader.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = file.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static boolean matches(String name, List<String> prefixes) {
    return prefixes.stream().anyMatch(name::startsWith);
  }
}
