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
  static void Work() {
    sink = Fill(300, -1);
    GC.KeepAlive(sink);
  }
  // Each round has a new array, and writes as well as reads it.
  [MethodImpl(MethodImplOptions.NoInlining)]
  static long Rounds(long n, long delay, long rounds) {
    long sum = 0;
    for (long round = 0; round < rounds; round++) {
      long[] signal = Fill(n, round + 1);
      for (long t = 0; t < 2300; t++) {
        for (long i = 0; i < 4; i++) {
          long j = t + i - delay;
          if (j >= 0 && j < signal.Length) sum += signal[j]++;
        }
        Work();
      }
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
  static void Step(long t, long sum) { Work(); if (t == 2300) throw new Exception(sum.ToString()); }
  static void Main(string[] z) {
    Console.WriteLine(Rounds(300 + z.Length, 2000 + z.Length, 3 + z.Length));
    try { Endless(300 + z.Length, 2000 + z.Length); } catch (Exception e) { Console.WriteLine(e.Message); }
  }
}
