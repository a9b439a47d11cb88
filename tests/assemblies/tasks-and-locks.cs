// Work that waits for other work, in each of the ways that it can. No line depends on who goes first.
using System.Collections.Concurrent;
using System.Threading.Channels;

static void Try(Action action) {
    try { action(); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static async IAsyncEnumerable<int> Count(int limit) {
    for (int i = 0; i < limit; i++) { await Task.Yield(); yield return i; }
}
static int Fibonacci(int n) => n < 2 ? n : Task.Run(() => Fibonacci(n - 1)).Result + Fibonacci(n - 2);

await foreach (int i in Count(3)) Console.Write(i);
Console.WriteLine($" {Fibonacci(12)}");
var slow = Task.Delay(60_000);
Console.WriteLine(await Task.WhenAny(slow, Task.Delay(5)) != slow);
using (var soon = new CancellationTokenSource(5))
    Try(() => Task.Delay(-1, soon.Token).GetAwaiter().GetResult());

// Each of the two blocks in turn, with live objects on its stack.
var narrow = new BlockingCollection<string>(1);
var producer = Task.Factory.StartNew(() => {
    for (int i = 0; i < 200; i++) narrow.Add(i.ToString());
    narrow.CompleteAdding();
}, TaskCreationOptions.LongRunning);
Console.WriteLine(Task.Run(() => narrow.GetConsumingEnumerable().ToList().Sum(int.Parse)).Result);

var channel = Channel.CreateBounded<int>(1);
_ = Task.Run(async () => { await channel.Writer.WriteAsync(4); await channel.Writer.WriteAsync(2); });
Console.WriteLine($"{await channel.Reader.ReadAsync()}{await channel.Reader.ReadAsync()}");

// A lock keeps others out while its holder sleeps.
object gate = new();
var newer = new Lock();
var mutex = new Mutex();
int first = 0, second = 0, third = 0;
static void Slowly(ref int counter) { int seen = counter; Thread.Sleep(1); counter = seen + 1; }
Parallel.For(0, 8, _ => {
    lock (gate) lock (gate) Slowly(ref first);
    lock (newer) Slowly(ref second);
    mutex.WaitOne();
    Slowly(ref third);
    mutex.ReleaseMutex();
});
Console.WriteLine($"{first} {second} {third} {Monitor.IsEntered(gate)}");
Try(() => Monitor.Exit(gate));
Try(() => Monitor.Pulse(gate));
Try(mutex.ReleaseMutex);
lock (gate) {
    Console.WriteLine(Monitor.Wait(gate, 1));
    ThreadPool.QueueUserWorkItem(_ => { lock (gate) Monitor.Pulse(gate); });
    Console.WriteLine($"{Monitor.Wait(gate)} {Monitor.IsEntered(gate)}");
}

var ticked = new AutoResetEvent(false);
var semaphore = new Semaphore(0, 1);
using (new Timer(_ => ticked.Set(), null, 1, 1)) Console.WriteLine(WaitHandle.WaitAny([semaphore, ticked]));
Console.WriteLine($"{semaphore.WaitOne(1)} {semaphore.Release()}");
Try(() => semaphore.Release());

var flowing = new AsyncLocal<string> { Value = "flows" };
var own = new ThreadLocal<int>(() => 1) { Value = 2 };
var done = new ManualResetEventSlim();
ThreadPool.QueueUserWorkItem(_ => {
    Console.WriteLine($"{flowing.Value} {own.Value} {Thread.CurrentThread.IsThreadPoolThread}");
    done.Set();
});
done.Wait();
Console.WriteLine($"{own.Value} {new Lazy<int>(() => 3).Value}");

// Work that never ends does not keep the program from ending.
_ = Task.Run(() => { while (true) Thread.Sleep(1); });
Thread.Sleep(10);
Try(() => Task.Run(() => throw new InvalidOperationException("inside")).Wait());
