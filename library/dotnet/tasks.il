// The thread pool and its timers. Work waits in one queue until some strand blocks, and is then done by the
// workers of rt/system/strands.c. Tasks, and all that is built on them, are .NET's own.

#define WORK System.Threading.QueuedWork
#define WORK_QUEUE System.Threading.ThreadPoolWorkQueue
#define THREAD_POOL System.Threading.ThreadPool
#define LINK(name) WORK WORK::name

// The queue is a ring of these. A worker that waits for a task may take it out from anywhere.
.class private sealed beforefieldinit WORK extends System.Object {
  .field static WORK ends // has no item: the oldest follows it, and the newest precedes it
  .field static int64 pending
  .field static int64 completed
  .field WORK earlier
  .field WORK later
  .field object item

  .method static void .cctor() { ldnull newobj void WORK::.ctor(object) stsfld LINK(ends) }
  .method void .ctor(object) {
    ARGS2 stfld object WORK::item
    ldarg 0 dup call void WORK::Join(WORK, WORK)
  }
  .method static void Join(WORK, WORK) { ARGS2 stfld LINK(later) ldarg 1 ldarg 0 stfld LINK(earlier) }

  .method static void Count(int64 change) {
    ldsfld int64 WORK::pending ldarg change add stsfld int64 WORK::pending
    CHOOSE(ldsfld int64 WORK::pending ldc.i8 0 cgt, ldftn void WORK::Serve(), ldc.i4 0 conv.i)
    call void bil_offer_work(native int)
  }

  .method static void Add(object item) {
    .locals (WORK work)
    ldarg item newobj void WORK::.ctor(object) stloc work
    ldsfld LINK(ends) ldfld LINK(earlier) ldloc work call void WORK::Join(WORK, WORK)
    ldloc work ldsfld LINK(ends) call void WORK::Join(WORK, WORK)
    ldc.i8 1 call void WORK::Count(int64)
  }

  .method object Take() {
    ldarg 0 ldfld LINK(earlier) ldarg 0 ldfld LINK(later) call void WORK::Join(WORK, WORK)
    ldarg 0 dup call void WORK::Join(WORK, WORK) // or a stale pointer to it would keep all later work alive
    ldc.i8 -1 call void WORK::Count(int64)
    ldarg 0 ldfld object WORK::item
  }

  .method static bool Remove(object item) {
    .locals (WORK work)
    ldsfld LINK(ends) ldfld LINK(earlier) stloc work
    WHILE(ldloc work ldsfld LINK(ends) ceq NOT,
      WHEN(ldloc work ldfld object WORK::item ldarg item ceq,
        ldloc work call instance object WORK::Take() pop YES ret)
      ldloc work ldfld LINK(earlier) stloc work)
    NO
  }

  // A worker's whole life.
  .method static void Serve() {
    .locals (THREAD thread)
    call THREAD THREAD::get_CurrentThread() stloc thread
    ldloc thread YES call instance void THREAD::set_IsThreadPoolThread(bool)
    ldloc thread call instance void THREAD::ResetThreadPoolThreadSlow()
    WHILE(YES,
      call void bil_await_work()
      ldsfld LINK(ends) ldfld LINK(later) call instance object WORK::Take()
      ldloc thread call void WORK_QUEUE::DispatchWorkItem(object, THREAD)
      ldloc thread call void System.Threading.ExecutionContext::ResetThreadPoolThread(THREAD)
      ldloc thread call instance void THREAD::ResetThreadPoolThread()
      call void THREAD_POOL::NotifyWorkItemProgress())
  }
}

.class WORK_QUEUE {
  .method static void .cctor() { }
  .method void .ctor() { }
  .method void Enqueue(object, bool) { ldarg 1 call void WORK::Add(object) }
  .method void EnqueueAtHighPriority(object) { ldarg 1 call void WORK::Add(object) }
  .method static void TransferAllLocalWorkItemsToHighPriorityGlobalQueue() { }
  // As on .NET, only a worker runs a queued task in its own stead.
  .method static bool LocalFindAndPop(object) {
    CHOOSE(call THREAD THREAD::get_CurrentThread() ldfld bool THREAD::_isThreadPool,
      ldarg 0 call bool WORK::Remove(object), NO)
  }
}

// The number of workers is not for the program to choose, so the setters decline.
#define REPORTS(Name, workers) \
  .method static void Name(int32&, int32&) { ldarg 0 workers stind.i4 ldarg 1 ldc.i4 1 stind.i4 }
.class THREAD_POOL {
  .method static bool NotifyThreadBlocked() { NO }
  .method static void NotifyThreadUnblocked() { }
  .method static void NotifyWorkItemProgress() {
    ldsfld int64 WORK::completed ldc.i8 1 add stsfld int64 WORK::completed
  }
  .method static int64 get_CompletedWorkItemCount() { ldsfld int64 WORK::completed }
  .method static int64 get_PendingWorkItemCount() { ldsfld int64 WORK::pending }
  .method static int32 get_ThreadCount() { .native bil_worker_count }
  .method static bool SetMinThreads(int32, int32) { NO }
  .method static bool SetMaxThreads(int32, int32) { NO }
  .method static System.Threading.RegisteredWaitHandle RegisterWaitForSingleObject(
      WAIT_HANDLE, System.Threading.WaitOrTimerCallback, object, uint32, bool, bool) {
    .unsupported "needs a second thread"
  }
  REPORTS(GetMinThreads, ldc.i4 1)
  REPORTS(GetMaxThreads, ldc.i4 BIL_MOST_WORKERS)
  REPORTS(GetAvailableThreads, ldc.i4 BIL_MOST_WORKERS call int32 bil_worker_count() sub)
}

// A long-running task needs no thread of its own, since the pool grows whenever its workers all wait.
.class System.Threading.Tasks.ThreadPoolTaskScheduler {
  .method static void .cctor() { }
  .method void QueueTask(System.Threading.Tasks.Task) { ldarg 1 call void WORK::Add(object) }
}

// The library sorts its timers into a queue, and asks to be called when the first is due. Here the queue is
// itself a piece of work, which waits until then. If an earlier timer is added, it is woken to look again.
#define TIMERS System.Threading.TimerQueue
#define NOW call int64 System.Environment::get_TickCount64()
.class TIMERS {
  .method static void .cctor() {
    ARRAY_OF_1(TIMERS, ldc.i4 0 newobj void TIMERS::.ctor(int32))
    stsfld TIMERS[] TIMERS::'<Instances>k__BackingField'
  }

  .method bool SetTimer(uint32 delay) {
    ldarg 0 NOW ldarg delay conv.u8 add stfld int64 TIMERS::_scheduledDueTimeMs
    CHOOSE(ldarg 0 ldfld bool TIMERS::_isScheduled,
      ldarg 0 YES call bool bil_wake(object, bool) pop,
      ldarg 0 call void WORK::Add(object))
    ldarg 0 YES stfld bool TIMERS::_isScheduled
    YES
  }

  .method void System.Threading.IThreadPoolWorkItem.Execute() {
    .locals (int32 delay)
    WHILE(ldarg 0 ldfld int64 TIMERS::_scheduledDueTimeMs NOW sub conv.i4 dup stloc delay IS_POSITIVE,
      ldarg 0 ldloc delay call bool bil_wait(object, int32) pop)
    ldarg 0 NO stfld bool TIMERS::_isScheduled
    ldarg 0 call instance void TIMERS::FireNextTimers()
  }
}
