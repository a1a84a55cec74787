package org.deepc.opcua.security.accounts;

import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.deepc.opcua.security.accounts.AccountsFile.Account;

/**
 * Checks passwords, and slows down whoever guesses. Failures count against the address that they
 * come from, so that another host cannot lock the control room out of an account.
 */
public final class Logins {
  /**
   * The answer to an attempt.
   *
   * @param role the user's role; empty if the attempt was refused
   * @param reason why it was refused, for the audit log and not for the client
   */
  public record Result(Optional<Role> role, String reason) {
    private static Result refused(String reason) {
      return new Result(Optional.empty(), reason);
    }
  }

  private static final int FREE_FAILURES_PER_NAME = 5;
  private static final int FREE_FAILURES_PER_ADDRESS = 20;

  private final Supplier<Map<String, Account>> accounts;
  private final PasswordHash decoy;
  private final Throttle byName;
  private final Throttle byAddress;

  /** Quick hashes of passwords that have passed, so that many HMIs can reconnect at once. */
  private final Map<PasswordHash, PasswordHash> passed = new HashMap<>();

  Logins(Supplier<Map<String, Account>> accounts, PasswordHash decoy, Clock clock) {
    this.accounts = accounts;
    this.decoy = decoy;
    this.byName = new Throttle(FREE_FAILURES_PER_NAME, clock);
    this.byAddress = new Throttle(FREE_FAILURES_PER_ADDRESS, clock);
  }

  /**
   * Checks a name and password, which takes up to a few seconds the first time. A throttled attempt
   * is refused at once, whatever its password.
   *
   * @param address the client's address, without the port
   */
  public Result attempt(String name, String password, String address) {
    String key = address + " " + (AccountsFile.NAME.matcher(name).matches() ? name : "");
    return throttled(key, address).orElseGet(() -> check(name, password, key, address));
  }

  private Optional<Result> throttled(String key, String address) {
    long seconds = Math.max(byName.secondsToWait(key), byAddress.secondsToWait(address));
    return seconds == 0
        ? Optional.empty()
        : Optional.of(Result.refused("Too many failed logins; next try in " + seconds + " s"));
  }

  /** One at a time: hashing never takes more than one core from the control cycle. */
  private synchronized Result check(String name, String password, String key, String address) {
    Optional<Result> throttledMeanwhile = throttled(key, address);
    if (throttledMeanwhile.isPresent()) {
      return throttledMeanwhile.get();
    }
    Account account = accounts.get().get(name);
    if (matches(account == null ? decoy : account.hash(), password) && account != null) {
      byName.forget(key);
      return new Result(Optional.of(account.role()), "");
    }
    byName.fail(key);
    byAddress.fail(address);
    return Result.refused(account == null ? "No such user" : "Wrong password");
  }

  private boolean matches(PasswordHash hash, String password) {
    if (password.isEmpty() || password.length() > 2 * Accounts.MAX_PASSWORD_LENGTH) {
      return false;
    }
    PasswordHash quick = passed.get(hash);
    if (quick != null && quick.matches(password)) {
      return true;
    }
    if (!hash.matches(password)) {
      return false;
    }
    passed.put(hash, PasswordHash.of(password, 1));
    return true;
  }
}
