Console.WriteLine("before");
try {
    System.Reflection.Assembly.Load("other");
} catch (PlatformNotSupportedException) {
    Console.WriteLine("refused");
}
