// Threads and locks. There is one real thread, on which the strands of rt/system/strands.c take turns. A
// strand gives way only when it waits, so nothing needs to be atomic.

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
  .method static void MemoryBarrierProcessWide() { }
}

.class System.Threading.Volatile {
  .method static void ReadBarrier() { }
  .method static void WriteBarrier() { }
}

#define THREAD System.Threading.Thread
#define THREAD_STATE System.Threading.ThreadState
#define THREAD_PRIORITY System.Threading.ThreadPriority
#define YIELD call void bil_yield()
#define FOREVER ldc.i4 -1
#define NORMAL_PRIORITY ldc.i4 2
#define STATE_BACKGROUND ldc.i4 4
#define STATE_UNSTARTED ldc.i4 8

// A thread that the program makes keeps its `_startHelper`, since it never starts.
#define IS_UNSTARTED ldarg 0 ldfld THREAD/StartHelper THREAD::_startHelper IS_NULL NOT
.class THREAD {
  .field bool isBackground

  .method private void .ctor(int32 id) { ARGS2 call instance void THREAD::Identify(int32) }
  .method void Initialize() {
    ldarg 0 call int32 bil_new_thread_id() call instance void THREAD::Identify(int32)
  }
  .method private void Identify(int32 id) {
    ARGS2 stfld int32 THREAD::_managedThreadId
    ldarg 0 NORMAL_PRIORITY stfld int32 THREAD::_priority
  }
  .method static THREAD InitializeCurrentThread() {
    call int32 bil_thread_id() newobj void THREAD::.ctor(int32)
    dup stsfld THREAD THREAD::t_currentThread
  }
  .method void InternalFinalize() { }
  .method void ThreadNameChanged(string) { }
  .method static uint64 GetCurrentOSThreadId() { call int32 bil_thread_id() conv.u8 }
  .method static int32 GetCurrentProcessorId() { call int32 THREAD::GetCurrentProcessorNumber() }

  .method bool get_IsBackground() { ldarg 0 ldfld bool THREAD::isBackground }
  .method void set_IsBackground(bool) { ARGS2 stfld bool THREAD::isBackground }
  .method void set_Priority(THREAD_PRIORITY priority) {
    UNLESS(ldarg priority BETWEEN(0, 4), THROW(ArgumentOutOfRangeException, "value"))
    ARGS2 stfld int32 THREAD::_priority
  }
  .method THREAD_STATE get_ThreadState() {
    CHOOSE(IS_UNSTARTED, STATE_UNSTARTED, NO)
    WHEN(ldarg 0 ldfld bool THREAD::isBackground, STATE_BACKGROUND or)
  }

  .method void StartCore() { .unsupported "needs a second thread" }
  .method void Interrupt() { .unsupported "needs a second thread" }
  // Those that have started never end.
  .method bool Join(int32 timeout) {
    WHEN(IS_UNSTARTED, THROW(Threading.ThreadStateException, "Thread has not been started."))
    ldarg timeout call void THREAD::Sleep(int32) NO
  }

  .method static void SleepInternal(int32 timeout) {
    CHOOSE(ldarg timeout, ldnull ldarg timeout call bool bil_wait(object, int32) pop, YIELD)
  }
  .method static void UninterruptibleSleep0() { YIELD }
  .method static bool Yield() { YIELD YES }
  .method static void SpinWait(int32) { YIELD }
  .method static int32 get_OptimalMaxSpinWaitsPerSpinIteration() { ldc.i4 1 }
  .method static void FastPollGC() { }
  .method static void PollGC() { }
}

#define MONITOR System.Threading.Monitor
#define REQUIRE_OBJECT(name) ldarg 0 name call void System.ArgumentNullException::ThrowIfNull(object, string)
#define REQUIRE_HELD ldarg 0 call void MONITOR::RequireHeld(object)
#define REQUIRE_TIMEOUT \
  ldarg 1 FOREVER ldstr "millisecondsTimeout" \
  call void System.ArgumentOutOfRangeException::ThrowIfLessThan<int32>(!!0, !!0, string)
#define ENTER(timeout) ldarg 0 timeout call bool bil_monitor_enter(object, int32)
.class MONITOR {
  .method private static void RequireHeld(object) {
    REQUIRE_OBJECT(ldstr "obj")
    UNLESS(ldarg 0 call bool bil_monitor_is_entered(object),
      THROW(Threading.SynchronizationLockException,
            "Object synchronization method was called from an unsynchronized block of code."))
  }

  .method static bool IsEnteredNative(object) { .native bil_monitor_is_entered }
  .method static bool TryEnter_FastPath(object) { ENTER(FOREVER) }
  .method static void Enter_Slowpath(object) { ENTER(FOREVER) pop }
  .method static bool TryEnter(object) { REQUIRE_OBJECT(ldnull) ENTER(NO) }
  .method static bool TryEnter(object, int32 timeout) {
    REQUIRE_OBJECT(ldnull) REQUIRE_TIMEOUT ENTER(ldarg timeout)
  }
  .method static void TryEnter_Timeout_WithLockTaken(object, int32, bool& taken) {
    ldarg taken ARGS2 call bool MONITOR::TryEnter(object, int32) stind.i1
  }
  .method static void Exit(object) {
    REQUIRE_OBJECT(ldnull) REQUIRE_HELD
    ldarg 0 call void bil_monitor_exit(object)
  }

  .method static bool Wait(object, int32) {
    REQUIRE_TIMEOUT REQUIRE_HELD
    ARGS2 call bool bil_monitor_wait(object, int32)
  }
  .method static void Pulse(object) { REQUIRE_HELD ldarg 0 NO call void bil_monitor_pulse(object, bool) }
  .method static void PulseAll(object) { REQUIRE_HELD ldarg 0 YES call void bil_monitor_pulse(object, bool) }
}

// A wait handle holds the address of a Waitable, of rt/system/locks.c. None has a name, since no other
// process could share it.
#define WAIT_HANDLE System.Threading.WaitHandle
#define SAFE_WAIT_HANDLE Microsoft.Win32.SafeHandles.SafeWaitHandle
#define AS_WAIT_HANDLE YES newobj void SAFE_WAIT_HANDLE::.ctor(native int, bool)
#define WAITABLE ldarg 0 call native int SAFE_WAIT_HANDLE::Waitable(SAFE_WAIT_HANDLE)
#define SIGNAL call int32 bil_signal(native int, int32)
#define WAIT_FOR_HANDLES call int32 bil_wait_for_handles(native int*, int32, bool, int32)

.class SAFE_WAIT_HANDLE {
  .method bool ReleaseHandle() {
    ldarg 0 ldfld native int System.Runtime.InteropServices.SafeHandle::handle
    call void System.Runtime.InteropServices.Marshal::FreeHGlobal(native int) YES
  }
  .method assembly static native int Waitable(SAFE_WAIT_HANDLE) {
    ldarg 0 callvirt bool System.Runtime.InteropServices.SafeHandle::get_IsClosed()
    ldarg 0 call void System.ObjectDisposedException::ThrowIf(bool, object)
    ldarg 0 ldfld native int System.Runtime.InteropServices.SafeHandle::handle
  }
}

#define HAS_FLAG(bit) ldarg options ldc.i4 bit and IS_POSITIVE
#define MANUAL_RESET 1
#define INITIALLY_SET 2
#define SUCCEED NO call void bil_set_last_error(int32)
.class 'Interop/Kernel32' {
  .method static SAFE_WAIT_HANDLE CreateEventEx(native int, string, uint32 options, uint32) {
    HAS_FLAG(INITIALLY_SET) HAS_FLAG(MANUAL_RESET) call native int bil_new_event(bool, bool)
    AS_WAIT_HANDLE SUCCEED
  }
  .method static bool SetEvent(SAFE_WAIT_HANDLE) { WAITABLE ldc.i4 1 SIGNAL pop YES }
  .method static bool ResetEvent(SAFE_WAIT_HANDLE) { WAITABLE call void bil_reset_event(native int) YES }

  .method static SAFE_WAIT_HANDLE CreateSemaphoreEx(native int, int32, int32, string, uint32, uint32) {
    ldarg 1 ldarg 2 call native int bil_new_semaphore(int32, int32) AS_WAIT_HANDLE SUCCEED
  }
  .method static bool ReleaseSemaphore(SAFE_WAIT_HANDLE, int32 amount, int32& before) {
    ldarg before WAITABLE ldarg amount SIGNAL stind.i4
    ldarg before ldind.i4 IS_NEGATIVE NOT
  }
  .method static bool ReleaseMutex(SAFE_WAIT_HANDLE) { WAITABLE ldc.i4 1 SIGNAL IS_NEGATIVE NOT }
}

// The library asks for the system's message only where one of the above has failed, and none does.
.class System.IO.Win32Marshal {
  .method static System.Exception GetExceptionForWin32Error(int32 error, string, string) {
    ldarg error call string System.Runtime.InteropServices.Marshal::GetPInvokeErrorMessage(int32)
    ldarg error newobj void System.IO.IOException::.ctor(string, int32)
  }
}

.class System.Threading.Mutex {
  .method void CreateMutexCore(bool) {
    ARGS2 call native int bil_new_mutex(bool) AS_WAIT_HANDLE
    call instance void WAIT_HANDLE::set_SafeWaitHandle(SAFE_WAIT_HANDLE)
  }
}

.class WAIT_HANDLE {
  .method static int32 WaitOneCore(native int handle, int32 timeout, bool) {
    ldarga handle conv.u ldc.i4 1 NO ldarg timeout WAIT_FOR_HANDLES
  }
  .method static int32 WaitMultipleIgnoringSyncContextCore(VIEW(native int) handles, bool, int32) {
    START_OF(VIEW(native int), handles) conv.u LENGTH_OF(VIEW(native int), handles) ldarg 1 ldarg 2
    WAIT_FOR_HANDLES
  }
  .method static int32 SignalAndWaitCore(native int signalled, native int awaited, int32 timeout) {
    ldarg signalled ldc.i4 1 SIGNAL pop
    ldarg awaited ldarg timeout NO call int32 WAIT_HANDLE::WaitOneCore(native int, int32, bool)
  }
}
