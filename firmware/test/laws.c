/* Offers a running core laws that are cut, damaged and forged, under the sanitisers.
 * Usage: laws LAW OTHER_LAW ROUNDS */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "deepc.h"

enum { WORD = 8, LARGEST = 1 << 17, RESULTS = DEEPC_LAW_NEEDS_FIELD + 1 };

typedef struct {
  size_t size;
  uint8_t bytes[LARGEST];
} block;

/* The twin is offered nothing, so the core must move exactly as it does after each refusal. */
static deepc core, twin, snapshot;
static block good, other, offered;
static uint64_t seed = 1;
static uint32_t crc_table[256];

#define REQUIRE(condition) require(condition, #condition, __LINE__)

static void require(bool holds, const char *condition, int line) {
  if (!holds) {
    fprintf(stderr, "laws.c:%d: %s does not hold\n", line, condition);
    exit(EXIT_FAILURE);
  }
}

static size_t below(size_t bound) {
  seed = seed * UINT64_C(6364136223846793005) + 1;
  return (size_t)(seed >> 33) % bound;
}

static void read_block(const char *path, block *into) {
  FILE *file = fopen(path, "rb");
  REQUIRE(file != NULL);
  into->size = fread(into->bytes, 1, LARGEST - WORD, file);
  fclose(file);
}

static void put(size_t word, uint64_t value) { memcpy(offered.bytes + word * WORD, &value, WORD); }

/* Makes the size and the checksum fit whatever the block now holds. */
static void seal(void) {
  put(2, offered.size);
  uint32_t crc = UINT32_MAX;
  for (size_t i = 0; i < offered.size - WORD; i++) {
    crc = crc >> 8 ^ crc_table[(crc ^ offered.bytes[i]) & 0xFF];
  }
  put(offered.size / WORD - 1, (uint32_t)~crc);
}

/* Runs a period of a plant without dynamics, and gives the move. */
static void step(deepc *stepped, deepc_real move[DEEPC_INPUTS]) {
  deepc_sample sample = {false, {0, stepped->move[1], -stepped->move[2]}, 1, {0, 0, 0}};
  deepc_step(stepped, &sample, move);
  deepc_real largest = stepped->settings.moves.current * (deepc_real)1.001;
  REQUIRE(fabs(move[0]) <= stepped->settings.moves.d_omega && hypot(move[1], move[2]) <= largest);
}

static void step_both(void) {
  deepc_real move[DEEPC_INPUTS];
  deepc_real expected[DEEPC_INPUTS];
  step(&core, move);
  step(&twin, expected);
  REQUIRE(move[0] == expected[0] && move[1] == expected[1] && move[2] == expected[2]);
  REQUIRE(core.state == DEEPC_DEEPC && core.law == twin.law);
}

/* Sends the block in pieces, with periods in between, and then puts the core back as it was. */
static deepc_result offer(void) {
  REQUIRE(deepc_law_begin(&core) == DEEPC_OK);
  snapshot = twin;
  deepc_real move[DEEPC_INPUTS];
  for (size_t sent = 0; sent < offered.size;) {
    size_t piece = 1 + below(offered.size - sent);
    deepc_law_append(&core, offered.bytes + sent, piece);
    sent += piece;
    REQUIRE(deepc_law_commit(&core) == DEEPC_WRONG_STATE);
    step_both();
  }
  deepc_result result = deepc_law_verify(&core);
  REQUIRE((deepc_law_commit(&core) == DEEPC_OK) == (result == DEEPC_OK));
  if (result == DEEPC_OK) {
    /* Whatever has been accepted must be safe to run. */
    deepc_set_power(&core, 1, -1);
    for (int period = 0; period < 50; period++) {
      step(&core, move);
    }
  } else {
    step_both();
  }
  core = twin = snapshot;
  return result;
}

static void start(void) {
  deepc_real move[DEEPC_INPUTS];
  deepc_init(&core, 0);
  REQUIRE(deepc_law_load(&core, good.bytes, good.size) == DEEPC_OK);
  for (int period = 0; period < 100; period++) {
    step(&core, move);
  }
  REQUIRE(deepc_execute(&core, DEEPC_SWITCH_TO_DEEPC) == DEEPC_OK);
  twin = core;
}

static deepc_result with_word(size_t word, uint64_t value) {
  offered = other;
  put(word, value);
  seal();
  return offer();
}

static uint64_t word_at(size_t word) {
  uint64_t value;
  memcpy(&value, other.bytes + word * WORD, WORD);
  return value;
}

/* Returns the word after a field's value. Version 1 has no names, so the caller says which it is.
 */
static size_t end_of(const char *name, size_t in_version_1) {
  for (size_t head = 3; word_at(1) > 1;) {
    size_t length = word_at(head) & 0xFF;
    size_t end = head + 1 + (length + WORD - 1) / WORD + (word_at(head) >> 32);
    if (length == strlen(name) && memcmp(other.bytes + (head + 1) * WORD, name, length) == 0) {
      return end;
    }
    head = end;
  }
  return in_version_1;
}

/* Offers the law with one more field, whose value is one word. */
static deepc_result with_field(const char *name, bool may_skip) {
  offered = other;
  size_t head = offered.size / WORD - 1;
  size_t words = 2 + (strlen(name) + WORD - 1) / WORD;
  memset(offered.bytes + head * WORD, 0, words * WORD);
  put(head, strlen(name) | (uint64_t)may_skip << 8 | UINT64_C(1) << 32);
  memcpy(offered.bytes + (head + 1) * WORD, name, strlen(name));
  offered.size += words * WORD;
  seal();
  return offer();
}

static void a_field_that_the_core_lacks_is_named_or_skipped(void) {
  const char *later = "cycle.later.inertia";
  REQUIRE(with_field(later, true) == DEEPC_OK);
  REQUIRE(with_field(later, false) == DEEPC_LAW_NEEDS_FIELD);
  REQUIRE(deepc_law_load(&core, offered.bytes, offered.size) == DEEPC_LAW_NEEDS_FIELD);
  REQUIRE(strcmp(deepc_law_needed_field(&core), later) == 0);
  REQUIRE(with_field("model.planning.horizon", true) == DEEPC_LAW_INVALID);
}

static void each_refusal_has_its_reason(void) {
  size_t last_move = end_of("model.tests", other.size / WORD - 1) - 1;
  REQUIRE(with_word(1, word_at(1)) == DEEPC_OK);
  REQUIRE(with_word(0, 0) == DEEPC_LAW_NOT_A_LAW);
  REQUIRE(with_word(1, 3) == DEEPC_LAW_NEWER);
  REQUIRE(with_word(end_of("period", 4) - 1, 2000000) == DEEPC_LAW_WRONG_PERIOD);
  REQUIRE(with_word(end_of("cycle.gains.pllKp", 5) - 1, UINT64_MAX) == DEEPC_LAW_INVALID);
  REQUIRE(with_word(last_move, UINT64_C(0x4020000000000000)) == DEEPC_LAW_FAILS_TEST);
  offered = other;
  put(2, UINT64_C(1) << 40);
  REQUIRE(offer() == DEEPC_LAW_OVERSIZED);
  offered = other;
  offered.size++;
  REQUIRE(offer() == DEEPC_LAW_DAMAGED);
  for (size_t size = 0; size < other.size;
       size += size < 64 || size > other.size - 2000 ? 1 + size / 999 : 1999) {
    offered = other;
    offered.size = size;
    REQUIRE(offer() == DEEPC_LAW_TRUNCATED);
  }

  REQUIRE(deepc_law_load(&core, other.bytes, other.size) == DEEPC_OK);
  REQUIRE(deepc_law_begin(&core) == DEEPC_LAW_BUSY);
  core = twin;
  REQUIRE(deepc_law_load(&core, good.bytes, good.size) == DEEPC_OK);
  REQUIRE(core.models.candidate == DEEPC_NONE);
}

/* Picks a word of the fields. The sizes and the limits lie near the ends, or are small integers. */
static size_t any_word(void) {
  size_t words = offered.size / WORD - 4;
  size_t word = 3 + below(words);
  size_t kind = below(4);
  for (uint64_t value = UINT64_MAX; kind == 0 && (value == 0 || value > LARGEST);) {
    word = 3 + below(words);
    memcpy(&value, other.bytes + word * WORD, WORD);
  }
  return kind == 1 ? 3 + below(300) : kind == 2 ? 2 + words - below(900) : word;
}

static void forge(void) {
  const double numbers[] = {0,    -1,           1e-320, 1e-30,    0.5,       1e6,
                            1e30, 3.4028235e38, 1e300,  INFINITY, -INFINITY, NAN};
  const uint64_t counts[] = {0, 1, 2, 3, 9, 13, 17, 1000, INT32_MAX, UINT64_C(1) << 32, UINT64_MAX};
  offered = other;
  for (size_t edits = 1 + below(3); edits > 0; edits--) {
    size_t word = any_word();
    uint8_t *place = offered.bytes + word * WORD;
    size_t kind = below(10);
    if (kind < 4) {
      memcpy(place, &numbers[below(sizeof numbers / WORD)], WORD);
    } else if (kind < 7) {
      put(word, counts[below(sizeof counts / WORD)]);
    } else if (kind < 9) {
      place[below(WORD)] ^= (uint8_t)(1 << below(8));
    } else {
      offered.size -= WORD;
      memmove(place, place + WORD, offered.size - word * WORD);
    }
  }
  seal();
}

int main(int argc, char **argv) {
  REQUIRE(argc == 4);
  for (uint32_t byte = 0; byte < 256; byte++) {
    crc_table[byte] = byte;
    for (int bit = 0; bit < 8; bit++) {
      crc_table[byte] = crc_table[byte] >> 1 ^ (crc_table[byte] & 1 ? UINT32_C(0xEDB88320) : 0);
    }
  }
  read_block(argv[1], &good);
  read_block(argv[2], &other);
  start();
  each_refusal_has_its_reason();
  if (word_at(1) > 1) {
    a_field_that_the_core_lacks_is_named_or_skipped();
  }
  int seen[RESULTS] = {0};
  for (long round = strtol(argv[3], NULL, 10); round > 0; round--) {
    if (round % 8 == 0) {
      offered = other;
      offered.bytes[below(other.size)] ^= (uint8_t)(1 << below(8));
      REQUIRE(offer() != DEEPC_OK);
    }
    forge();
    seen[offer()]++;
  }
  for (int result = 0; result < RESULTS; result++) {
    if (seen[result] > 0) {
      printf("%6d %s\n", seen[result], deepc_explain((deepc_result)result));
    }
  }
  REQUIRE(seen[DEEPC_OK] && seen[DEEPC_LAW_OVERSIZED] && seen[DEEPC_LAW_UNSUPPORTED]);
  return EXIT_SUCCESS;
}
