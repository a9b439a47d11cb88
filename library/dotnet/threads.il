// There is one thread, so nothing needs to be atomic.

#define EXCHANGES(T, Suffix) \
  .method static T Exchange##Suffix(T& place, T fresh) { ldarg place ldobj T ARGS2 stobj T } \
  .method static T CompareExchange##Suffix(T& place, T fresh, T expected) { \
    ldarg place ldobj T \
    WHEN(dup ldarg expected ceq, ARGS2 stobj T) \
  }
#define ADDS(T) .method static T ExchangeAdd(T& place, T amount) { \
    ldarg place ldobj T \
    ldarg place dup ldobj T ldarg amount add stobj T \
  }

.class System.Threading.Interlocked {
  EXCHANGES(uint8, )
  EXCHANGES(uint16, )
  EXCHANGES(int32, )
  EXCHANGES(int64, )
  EXCHANGES(object, Object)
  ADDS(int32)
  ADDS(int64)
  .method static void MemoryBarrier() { }
}

.class System.Threading.Volatile {
  .method static void ReadBarrier() { }
  .method static void WriteBarrier() { }
}

.class System.Environment { .method static int32 get_CurrentManagedThreadId() { ldc.i4 1 } }

#define REQUIRE_LOCK UNLESS(ldarg 0, THROW(ArgumentNullException, "obj"))
.class System.Threading.Monitor {
  .method static void Enter(object) { REQUIRE_LOCK }
  .method static void Enter(object, bool& taken) { REQUIRE_LOCK ldarg taken YES stind.i1 }
  .method static void Exit(object) { REQUIRE_LOCK }
}
