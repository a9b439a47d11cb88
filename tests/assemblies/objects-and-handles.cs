// Delegates, boxes, interned strings, exceptions, and what a program can ask of the collector.
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

Action a = () => Console.Write("a"), b = () => Console.Write("b");
var all = (Action)Delegate.Combine(a, b, a)!;
foreach (Action part in Delegate.EnumerateInvocationList(all)) part();
Show(all.HasSingleTarget, a.HasSingleTarget, all.GetInvocationList().Length, all - a == a + b, all);
Func<double, double> root = Math.Sqrt;
Func<int> count = new[] { 1, 2 }.Count;
Show(root.Method.Name, root.Method.DeclaringType, count.Method.Name, root.Method == count.Method);

object box = new Pair { Number = 1, Text = "x" };
object copy = RuntimeHelpers.GetObjectValue(box);
Show(box == copy, box.Equals(copy), box.GetHashCode() == copy.GetHashCode(), RuntimeHelpers.Equals(1, 1));
string built = new('z', 2), other = new('y', 3);
Show((object)string.Intern(built) == (object)"zz", string.IsInterned(other) is null,
    (object)string.Intern(other) == string.Intern(new('y', 3)));

RuntimeHelpers.RunClassConstructor(typeof(Loud).TypeHandle);
RuntimeHelpers.RunClassConstructor(typeof(Loud).TypeHandle);
new Pair[1].Initialize();

int zero = 0;
Try(() => 1 / zero);
Try(() => ((string)null!).Length);
Try(() => (new int[1])[zero - 1]);
Try(() => (string)box);
Try(() => checked(int.MaxValue + (zero + 1)));
Try(() => new int[int.MaxValue - zero]);
Try(() => Descend(0));
Try(() => Broken.Value);
Show(new AggregateException("outer", new ArgumentException("inner", "p")).Message, new Exception("a", new("b")));
try
{
    try { Descend(-1); }
    catch (Exception e) { ExceptionDispatchInfo.Capture(e).Throw(); }
}
catch (Exception e) { Show(e.StackTrace!.Contains("previous location"), e.Data.Count); }

var table = new ConditionalWeakTable<object, string>();
table.Add(box, built + built);
var kept = new WeakReference<object>(box);
WeakReference[] lost = [.. Enumerable.Range(0, 100).Select(i => new WeakReference(new int[i + 1]))];
GCHandle pinned = GCHandle.Alloc(new[] { 7, 8 }, GCHandleType.Pinned);
GC.Collect(2, GCCollectionMode.Forced);
GC.WaitForPendingFinalizers();
Show(kept.TryGetTarget(out object? target), target == box, lost.Count(w => w.IsAlive) < 50,
    table.GetValue(box, _ => "new"), table.Remove(box), ((int[])pinned.Target!)[1], GC.CollectionCount(0) > 0,
    GC.GetTotalMemory(true) > 0, GC.MaxGeneration);
pinned.Free();

static int Descend(int depth)
{
    ArgumentOutOfRangeException.ThrowIfNegative(depth);
    RuntimeHelpers.EnsureSufficientExecutionStack();
    return Descend(depth + 1) ^ Descend(depth + 2);
}
static void Show(params object?[] items) => Console.WriteLine(string.Join(" ", items));
static void Try(Func<object?> action)
{
    try { Show(action()); }
    catch (TypeInitializationException e) { Show(e.TypeName, e.Message, e.InnerException!.Message); }
    catch (OutOfMemoryException e) { Show(e.HResult.ToString("X"), e.Data.Count); }
    catch (Exception e) { Show(e.GetType().Name, e.HResult.ToString("X"), e.Message); }
}

struct Pair { public int Number; public string Text; }
static class Broken { public static int Value; static Broken() => throw new FormatException(); }
static class Loud { static Loud() => Console.WriteLine("initialised"); }
