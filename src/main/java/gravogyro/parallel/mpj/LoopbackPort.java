package gravogyro.parallel.mpj;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import xdev.niodev.ProcTree;

/**
 * Stands in for {@link InetSocketAddress} within MPJ's socket device. As it starts, the device
 * opens two ports with {@code new InetSocketAddress(port)}, which means every interface, and it has
 * no setting for that.
 */
public final class LoopbackPort extends InetSocketAddress {
  private static final long serialVersionUID = 1;
  private static final String DEVICE = "/xdev/niodev/NIODevice.class";

  public LoopbackPort(int port) {
    super(InetAddress.getLoopbackAddress(), port);
  }

  /** Loads the device with this class's name in place of the other. Nothing may have loaded it. */
  static void loadDevice() {
    try (InputStream file = Objects.requireNonNull(ProcTree.class.getResourceAsStream(DEVICE))) {
      String code = new String(file.readAllBytes(), ISO_8859_1);
      String changed =
          code.replace(constant(InetSocketAddress.class), constant(LoopbackPort.class));
      MethodHandles.privateLookupIn(ProcTree.class, MethodHandles.lookup())
          .defineClass(changed.getBytes(ISO_8859_1));
    } catch (IOException | IllegalAccessException e) {
      throw new LinkageError("cannot load the socket device of MPJ Express", e);
    }
  }

  /** A name in a class file's constant pool: the tag 1, two bytes of length, and the text. */
  private static String constant(Class<?> type) {
    String name = type.getName().replace('.', '/');
    return "\1\0" + (char) name.length() + name;
  }
}
