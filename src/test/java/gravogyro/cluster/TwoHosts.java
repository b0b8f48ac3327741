package gravogyro.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two network namespaces joined by a veth pair and to nothing else. */
final class TwoHosts implements AutoCloseable {
  static final List<String> ADDRESSES = List.of("192.0.2.1", "192.0.2.2");

  private final List<Child> children = new ArrayList<>();
  private final Path scratch;

  TwoHosts(Path scratch) throws Exception {
    Checks.needs(
        Child.succeeds("unshare", "--net", "ip", "link", "add", "type", "veth"),
        "root and iproute2, for network namespaces");
    this.scratch = scratch;
    for (int host = 0; host < 2; host++) {
      children.add(new Child(Map.of(), "unshare", "--net", "sh", "-c", "echo ready; exec cat"));
      children.get(host).awaitOutput("ready");
    }
    Child.run(
        on(0),
        "ip",
        "link",
        "add",
        "wire",
        "type",
        "veth",
        "peer",
        "wire",
        "netns",
        children.get(1).pid());
    String name = Child.run("uname", "-n").strip();
    for (int host = 0; host < 2; host++) {
      Child.run(on(host), "ip", "address", "add", ADDRESSES.get(host) + "/24", "dev", "wire");
      Child.run(on(host), "ip", "link", "set", "wire", "up");
      Child.run(on(host), "ip", "link", "set", "lo", "up");
    }
    // As on Debian, the first host knows its own name only as a loopback address.
    Files.writeString(hostsFile(0), "127.0.1.1 " + name + "\n");
    Files.writeString(hostsFile(1), ADDRESSES.get(0) + " " + name + "\n");
  }

  /** Starts one task of a job step as srun would, even ranks on one host and odd on the other. */
  Child start(int rank, int size, int timeoutSeconds, Object... command) throws IOException {
    Map<String, String> environment = new HashMap<>();
    environment.put("SLURM_JOB_ID", "7");
    environment.put("SLURM_STEP_ID", "0");
    environment.put("SLURM_STEP_NUM_NODES", "2");
    environment.put("SLURM_STEP_NUM_TASKS", Integer.toString(size));
    environment.put("SLURM_PROCID", Integer.toString(rank));
    environment.put("GRAVOGYRO_TIMEOUT", Integer.toString(timeoutSeconds));
    environment.put("JAVA_TOOL_OPTIONS", "-Djdk.net.hosts.file=" + hostsFile(rank % 2));
    Child child = new Child(environment, on(rank % 2), List.of(command));
    children.add(child);
    return child;
  }

  List<String> on(int host) {
    return List.of("nsenter", "--net=/proc/" + children.get(host).pid() + "/ns/net");
  }

  private Path hostsFile(int host) {
    return scratch.resolve("hosts-" + host);
  }

  @Override
  public void close() throws IOException {
    for (Child child : children) {
      child.close();
    }
  }
}
