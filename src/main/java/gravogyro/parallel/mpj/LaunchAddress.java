package gravogyro.parallel.mpj;

import static java.util.stream.Collectors.joining;

import gravogyro.parallel.LaunchFailure;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/** The one address at which rank 0 listens, and which thereby selects the launch's network. */
final class LaunchAddress {
  private LaunchAddress() {}

  static InetAddress of(Placement placement) throws LaunchFailure, IOException {
    InetAddress named =
        placement.address().isEmpty() ? InetAddress.getLocalHost() : resolve(placement.address());
    // Debian, for one, gives a host's own name a loopback address, which no other host can reach.
    if (named.isLoopbackAddress() && !placement.onOneHost()) {
      List<InetAddress> choices = networkAddresses();
      if (choices.size() != 1) {
        throw refusal(named.getHostName() + " is only a loopback address on rank 0's host");
      }
      return choices.get(0);
    } else if (!named.isLoopbackAddress() && NetworkInterface.getByInetAddress(named) == null) {
      throw refusal(named.getHostAddress() + " is not an address of rank 0's host");
    }
    return named;
  }

  private static InetAddress resolve(String name) throws LaunchFailure, IOException {
    try {
      return InetAddress.getByName(name);
    } catch (UnknownHostException e) {
      throw refusal("rank 0's host does not know the name " + name);
    }
  }

  private static LaunchFailure refusal(String fault) throws IOException {
    String choices =
        networkAddresses().stream()
            .map(InetAddress::getHostAddress)
            .sorted()
            .collect(joining(", "));
    return LaunchFailure.badInput(
        "%s; set GRAVOGYRO_ADDRESS to the address at which the other ranks reach it (it has %s)"
            .formatted(fault, choices.isEmpty() ? "only 127.0.0.1" : choices));
  }

  private static List<InetAddress> networkAddresses() throws IOException {
    List<InetAddress> found = new ArrayList<>();
    for (NetworkInterface each : NetworkInterface.networkInterfaces().toList()) {
      if (each.isUp() && !each.isLoopback()) {
        each.inetAddresses().filter(Inet4Address.class::isInstance).forEach(found::add);
      }
    }
    return found;
  }
}
