import { host } from "./database";

/** Given at every start, so that an old data folder follows a new Pecan. No value has a space. */
export const serverSettings: Record<string, string> = {
  listen_addresses: host,
  unix_socket_directories: "",
  max_connections: "200",

  fsync: "on",
  synchronous_commit: "on",
  max_wal_size: "2GB",

  shared_buffers: "256MB",
  work_mem: "16MB",
  random_page_cost: "1.1",
  jit: "off",
  // Parallel queries share memory through /dev/shm, which a container limits to 64 MB.
  max_parallel_workers_per_gather: "0",

  timezone: "UTC",
  log_timezone: "UTC",

  // A statement's error can quote the value it refused, so only the client gets it. In the server's
  // log, "log" ranks above "error".
  log_min_messages: "log",
  log_min_error_statement: "panic",
  log_error_verbosity: "terse",
  log_parameter_max_length: "0",
  log_checkpoints: "off",
};
