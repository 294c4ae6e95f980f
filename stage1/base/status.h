// The program's exit statuses. The larger of two is the one to report.
#ifndef PARSUNA_BASE_STATUS_H
#define PARSUNA_BASE_STATUS_H

typedef enum Status {
    STATUS_OK,
    STATUS_FAULTS,  // In the grammar or the input.
    STATUS_FAILURE, // A wrong call, or the system failed.
} Status;

static inline Status status_worse(Status first, Status second) {
    return first > second ? first : second;
}

#endif
