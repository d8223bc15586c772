package dev.seedwright.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** {@code seedwright serve} on a free loopback port, with a data directory that lasts until it is closed. */
public final class ServiceProcess implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofMinutes(10);

    private final Path folder;
    private final Program launch;
    private final List<String> jvmOptions;
    private final ServiceClient client;
    private final List<Path> logs = new ArrayList<>();
    private Process process;

    private ServiceProcess(Path launcher, List<String> jvmOptions) throws IOException {
        int port = freePort();
        this.folder = Files.createTempDirectory("seedwright-service");
        this.launch = new Program(launcher.toAbsolutePath(), "serve", "--port", port, "--data-dir", dataDirectory())
                .in(folder);
        this.jvmOptions = jvmOptions;
        this.client = new ServiceClient(URI.create("http://127.0.0.1:" + port));
        this.process = launch();
    }

    /** Starts the project's launcher with these JVM options, and waits until the service is ready. */
    public static ServiceProcess start(List<String> jvmOptions) throws IOException, InterruptedException {
        return start(Path.of("seedwright"), jvmOptions);
    }

    public static ServiceProcess start(Path launcher, List<String> jvmOptions)
            throws IOException, InterruptedException {
        var service = new ServiceProcess(launcher, jvmOptions);
        service.awaitReady();
        return service;
    }

    /** Sends SIGKILL, and starts it again on the same port and data directory. */
    public void killAndRestart() throws IOException, InterruptedException {
        process.destroyForcibly().waitFor();
        process = launch();
        awaitReady();
    }

    /** Leaves the service idle until its worker has warmed itself up. */
    public void awaitWarmUp() throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (log().stream().noneMatch(line -> line.contains(" WarmUp: "))) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                throw new IOException("the service did not warm up:\n" + String.join("\n", log()));
            }
        }
    }

    public long pid() {
        return process.pid();
    }

    /** The output of all its starts. */
    public List<String> log() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path log : logs) {
            lines.addAll(Files.readAllLines(log));
        }
        return lines;
    }

    public ServiceClient client() {
        return client;
    }

    public Path dataDirectory() {
        return folder.resolve("data");
    }

    /** The processor time of the JVM so far, which leaves PostgreSQL out. */
    public double cpuSeconds() {
        return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    /** The most memory that the JVM has had resident, mapped indexes included. Linux only. */
    public long peakBytes() throws IOException {
        return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024)
                .sum();
    }

    @Override
    public void close() throws IOException {
        client.close();
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join().destroyForcibly();
        FileSystemUtils.deleteRecursively(folder);
    }

    private Process launch() throws IOException {
        logs.add(folder.resolve("service" + logs.size() + ".log"));
        return launch.writingTo(logs.getLast()).startLauncher(jvmOptions);
    }

    private void awaitReady() throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (!client.isReady()) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                String output = Files.readString(logs.getLast());
                close();
                throw new IOException("the service did not start:\n" + output);
            }
        }
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
