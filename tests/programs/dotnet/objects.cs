// Enums, types, arrays, delegates and exceptions. The expected output is .NET 10's.
using System;
using System.Collections;
using System.Diagnostics;

namespace Zoo
{
    enum Colour : sbyte { Red = -1, Green = 2, Blue }
    [Flags] enum Access : ulong { None = 0, Read = 1, Write = 2, Both = 3, Big = 1UL << 63 }
    struct Pair { public int Number; public string Name; public Colour Colour; }
    interface IGreeter { string Greet() { return "default"; } }
    class Plain : IGreeter, ICloneable { public int Count; public object Clone() { return MemberwiseClone(); } public class Inner { } }
    class Descending : IComparer { public int Compare(object a, object b) { return ((IComparable)b).CompareTo(a); } }
    class Custom : ArgumentException { public override string Message { get { return "custom " + base.Message; } } }

    static class Objects
    {
        delegate object Step();
        static void Show(Step step)
        {
            try { Console.WriteLine(step()); } catch (Exception e) { Console.WriteLine(e.GetType().FullName); }
        }
        static string All(IEnumerable items) { string text = ""; foreach (object item in items) text += item + ","; return text; }
        static string Shout(this string text) { return text + "!"; }

        static void Enums()
        {
            Show(() => Colour.Red + " " + (Colour)9 + " " + Colour.Red.ToString("D") + " " + Colour.Red.ToString("X") + " " + (Access.Both | Access.Big) + " " + (Access)4 + " " + (Access)0);
            Show(() => All(Enum.GetNames(typeof(Colour))) + All(Enum.GetValues(typeof(Access))) + Enum.GetName(typeof(Colour), Colour.Blue) + Enum.GetUnderlyingType(typeof(Access)));
            Show(() => Enum.Parse(typeof(Access), "read, BIG", true) + " " + Enum.Parse(typeof(Colour), "3") + " " + Enum.IsDefined(typeof(Colour), "Red") + " " + Enum.ToObject(typeof(Colour), 2));
            Show(() => Enum.Parse(typeof(Colour), "Pink"));
            Show(() => Colour.Red.CompareTo(Colour.Blue) + " " + Access.Both.HasFlag(Access.Write) + " " + Colour.Red.Equals((sbyte)-1) + " " + (sbyte)(object)Colour.Green + String.Format(" {0:D}", Colour.Blue));
        }

        static void Types()
        {
            foreach (Type t in new[] { typeof(int), typeof(Plain.Inner), typeof(Colour), typeof(Pair[,]), typeof(string[][]), typeof(IGreeter), new Pair().GetType(), typeof(object) })
                Console.WriteLine(t + " " + t.Name + " " + t.Namespace + " " + t.BaseType + " " + t.GetElementType() + " " + t.IsValueType + t.IsClass + t.IsArray + t.IsEnum + t.IsInterface + t.IsPrimitive);
            Show(() => typeof(IGreeter).IsAssignableFrom(typeof(Plain)) + " " + typeof(Custom).IsSubclassOf(typeof(Exception)) + " " + (1.GetType() == typeof(int)) + " " + typeof(object[]).IsInstanceOfType(new string[0]));
            Pair a = new Pair { Number = 1, Name = "x" }, b = new Pair { Number = 1, Name = new string('x', 1) };
            Show(() => a.Equals(b) + " " + (a.GetHashCode() == b.GetHashCode()) + " " + a.Equals(new Pair()) + " " + a + " " + Equals(null, null));
            Show(() => ((IGreeter)new Plain()).Greet() + ((Plain)new Plain { Count = 4 }.Clone()).Count);
        }

        static void Arrays()
        {
            int[] numbers = { 5, 3, 9, 1, 7, 2, 8, 6, 4, 0, 15, 13, 19, 11, 17, 12, 18, 16, 14, 10 };
            Array array = numbers;
            Show(() => { Array.Sort(array); return All(array) + Array.BinarySearch(array, 13) + " " + Array.BinarySearch(array, 99) + " " + Array.IndexOf(array, 4) + " " + Array.LastIndexOf(array, "x"); });
            Show(() => { Array.Reverse(array, 1, 3); Array.Clear(array, 5, 14); Array.Copy(array, 0, array, 1, 4); return All(array); });
            Show(() => { Array keys = new[] { "b", "c", "a" }, items = new[] { 1, 2, 3 }; Array.Sort(keys, items, new Descending()); return All(keys) + All(items); });
            Show(() => { long[] wide = new long[2]; object[] boxes = new object[2]; Array.Copy(array, 1, wide, 0, 2); wide.CopyTo(boxes, 0); return All((Array)boxes.Clone()); });
            Show(() => { Array.Copy(new long[1], array, 1); return 0; });
            Show(() => { Array.Copy(new object[] { 1 }, new string[1], 1); return 0; });
            Show(() => { Array.Copy(array, array, 21); return 0; });
            double[,] grid = { { 1, 2, 3 }, { 4, 5, 6 } };
            Show(() => { grid.SetValue(7, 0, 1); return grid.Rank + " " + grid.Length + " " + grid.GetUpperBound(1) + " " + grid.GetValue(1, 2) + " " + All(grid); });
            Show(() => grid.GetLength(2));
            Show(() => { byte[] bytes = new byte[5]; Buffer.BlockCopy(new[] { 0x01020304 }, 1, bytes, 2, 3); return All(bytes) + ((object)numbers is uint[]) + ((object)numbers is object[]); });
        }

        static void Delegates()
        {
            Step first = () => { Console.Write("1"); return 1; }, second = "bound".Shout, third = 42.ToString, all = first + second + first + third;
            Show(all);
            Show(all - third - first);
            Show(() => (all - all == null) + " " + (first + second == first + second) + " " + all.GetInvocationList().Length + " " + second.Target + " " + (second == third));
            Show(Delegate.RemoveAll(all, first) as Step);
            Action action = delegate { Console.WriteLine("action"); };
            action();
        }

        static void Exceptions()
        {
            Exception[] all = { new Exception(), new Custom(), new ArgumentNullException("p"), new ArgumentException("bad", "p"), new ArgumentOutOfRangeException("p", 5, "far"), new InvalidOperationException(),
                new NotSupportedException(), new NotImplementedException(), new OverflowException(), new FormatException(), new ApplicationException(), new InvalidCastException(), new ObjectDisposedException("it"),
                new IndexOutOfRangeException(), new NullReferenceException(), new DivideByZeroException(), new SystemException("outer", new RankException("inner")) };
            foreach (Exception e in all) Console.WriteLine(e + " / " + e.GetBaseException().Message + (e.StackTrace ?? " / never thrown"));
            try { Console.WriteLine((string)(object)1); } catch (InvalidCastException e) when (e.Message.Length > 0) { Console.WriteLine(e.Message + e.StackTrace.Contains("Exceptions")); }
        }

        static int Main()
        {
            Stopwatch watch = Stopwatch.StartNew();
            Enums(); Types(); Arrays(); Delegates(); Exceptions();
            GC.Collect();
            GC.KeepAlive(watch);
            watch.Stop();
            long ticks = watch.ElapsedTicks;
            Console.Out.WriteLine("{0} {1} {2}", ticks > 0 && ticks == watch.ElapsedTicks, watch.Elapsed.TotalSeconds < 1000, Environment.GetCommandLineArgs().Length);
            Console.WriteLine((char)Console.In.Peek() + Console.ReadLine() + "|" + Console.ReadLine() + "|" + Console.Read() + "|" + Console.In.ReadToEnd() + "|" + Console.Read() + (Console.ReadLine() == null));
            return 0;
        }
    }
}
