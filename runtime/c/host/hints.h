// What hot code tells the compiler, where the compiler can be told.
#ifndef PSN_HOST_HINTS_H_INCLUDED
#define PSN_HOST_HINTS_H_INCLUDED

#if defined(_WIN32) || (defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)
#define IS_LITTLE_ENDIAN
#endif

// A grammar may have no use for one of these functions.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define ALWAYS_INLINE static inline __attribute__((always_inline, unused))
#elif defined(__GNUC__)
#define ALWAYS_INLINE static inline __attribute__((unused))
#else
#define ALWAYS_INLINE static inline
#endif

#if defined(__GNUC__)
#define NEVER_INLINE static __attribute__((noinline, unused))
#define USUALLY(condition) __builtin_expect(!!(condition), 1)
#define RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define NEVER_INLINE static
#define USUALLY(condition) (condition)
#define RARELY(condition) (condition)
#endif

#endif
