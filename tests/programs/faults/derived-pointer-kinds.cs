// Each loop reads an object at an index that is shifted, so LLVM may keep only a shifted address.
using System;
using System.Runtime.CompilerServices;
class P {
  static object sink;
  [MethodImpl(MethodImplOptions.NoInlining)]
  static long[] Fill(long n, long v) {
    long[] a = new long[n];
    for (int i = 0; i < n; i++) a[i] = v;
    return a;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Work(long t) {
    sink = Fill(300, -1);
    GC.KeepAlive(sink);
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static long Chosen(long n, long delay) {
    long[] signal = delay % 2 == 0 ? Fill(n, 1) : Fill(n + 1, 2);
    long sum = 0;
    for (long t = 0; t < 2300; t++) {
      for (long i = 0; i < 4; i++) {
        long j = t + i - delay;
        if (j >= 0 && j < signal.Length) sum += signal[j];
      }
      Work(t);
    }
    return sum;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Add(ref long sum, ref long item) { sum += item++; GC.KeepAlive(sink); }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static long Lent(long n, long delay) {
    long[] signal = Fill(n, 1);
    long sum = 0;
    for (long t = 0; t < 2300; t++) {
      for (long i = 0; i < 4; i++) {
        long j = t + i - delay;
        if (j >= 0 && j < signal.Length) Add(ref sum, ref signal[j]);
      }
      Work(t);
    }
    return sum;
  }
  // Only an exception leaves this loop.
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Endless(long n, long delay) {
    long[] signal = Fill(n, 1);
    long sum = 0;
    for (long t = 0;; t++) {
      for (long i = 0; i < 4; i++) {
        long j = t + i - delay;
        if (j >= 0 && j < signal.Length) sum += signal[j];
      }
      Step(t, sum);
    }
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Step(long t, long sum) { Work(t); if (t == 2300) throw new Exception(sum.ToString()); }
  static void Main(string[] z) {
    Console.WriteLine(Chosen(300 + z.Length, 2000 + z.Length));
    Console.WriteLine(Lent(300 + z.Length, 2000 + z.Length));
    try { Endless(300 + z.Length, 2000 + z.Length); } catch (Exception e) { Console.WriteLine(e.Message); }
  }
}
