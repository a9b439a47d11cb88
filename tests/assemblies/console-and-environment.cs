// The console with its input and output redirected, and what a program can ask of its process.
using System.Diagnostics;
using System.Globalization;
using System.Text;

static void Try(Action action) {
    try { action(); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine($"exit {Environment.ExitCode}");

Console.Write("text, ");
using (var raw = Console.OpenStandardOutput()) raw.Write(Encoding.UTF8.GetBytes("bytes, "));
Console.Out.WriteLine("text".AsSpan());
foreach (char half in "\U0001F600\n") Console.Write(half);
Console.Write(new[] { 'a', 'b', 'c' });
Console.WriteLine(new[] { 'a', 'b', 'c' }, 1, 2);
_ = Console.Out.WriteLineAsync("at once");

Console.OutputEncoding = Encoding.ASCII;
Console.WriteLine("caf\u00e9 " + Console.Out.Encoding.WebName);
Console.OutputEncoding = Encoding.UTF8;
Console.WriteLine("caf\u00e9 " + Console.OutputEncoding.WebName);

var original = Console.Out;
var captured = new StringWriter();
Console.SetOut(captured);
Console.Write("{0}-{1}", 1, 2.5);
Console.SetOut(original);
Console.WriteLine(captured);

Console.WriteLine($"{Console.IsOutputRedirected} {Console.ReadLine() is null} {Console.Read()}");
Console.WriteLine(Console.OpenStandardInput().ReadByte());
Console.SetIn(new StringReader("one\ntwo"));
Console.WriteLine(Console.ReadLine() + Console.In.ReadToEnd());
Try(() => Console.ReadKey());
Try(() => _ = Console.KeyAvailable);

Console.WriteLine((int)Console.ForegroundColor);
Console.ForegroundColor = ConsoleColor.Red;
Console.WriteLine(Console.ForegroundColor == ConsoleColor.Red);
Try(() => Console.BackgroundColor = (ConsoleColor)99);
Console.ResetColor();
Console.Clear();
Console.Title = "unseen";
Console.CursorVisible = false;
Console.SetCursorPosition(3, 4);
Console.WriteLine($"{Console.CursorLeft} {Console.CursorTop} {Console.WindowWidth > -2}");

Environment.SetEnvironmentVariable("BIL_TEST", "a=\u00e9");
Console.WriteLine(Environment.GetEnvironmentVariables()["BIL_TEST"]);
Console.WriteLine(Environment.ExpandEnvironmentVariables("<%BIL_TEST%>"));
Environment.SetEnvironmentVariable("BIL_TEST", null);
Console.WriteLine(Environment.GetEnvironmentVariable("BIL_TEST") is null);
Console.WriteLine($"{Environment.GetCommandLineArgs().Length} {Environment.ProcessorCount > 0}");
Console.WriteLine($"{Environment.MachineName != ""} {Environment.UserName != null}");
Console.WriteLine(Environment.ProcessId > 0);
Console.WriteLine($"{Environment.OSVersion.Platform} {Directory.Exists(AppContext.BaseDirectory)}");
AppContext.SetSwitch("mine", true);
Console.WriteLine(AppContext.TryGetSwitch("mine", out bool isOn) && isOn);

var watch = Stopwatch.StartNew();
long ticks = Environment.TickCount64;
Thread.Sleep(20);
Console.WriteLine($"{watch.ElapsedMilliseconds >= 19} {Environment.TickCount64 > ticks}");
Console.WriteLine((DateTime.Now.ToUniversalTime() - DateTime.UtcNow).Duration() < TimeSpan.FromMinutes(1));
var noon = new DateTime(2020, 7, 1, 12, 0, 0, DateTimeKind.Utc);
Console.WriteLine(TimeZoneInfo.ConvertTimeFromUtc(noon, TimeZoneInfo.Utc).ToString("F"));
Try(() => TimeZoneInfo.FindSystemTimeZoneById("No/Where"));
Console.WriteLine($"{Guid.NewGuid() != Guid.NewGuid()} {new Random(1).Next()} {Random.Shared.Next(1)}");
Console.WriteLine($"[{CultureInfo.CurrentCulture.Name}] {1234.5.ToString("C", new CultureInfo(""))}");
Try(() => new CultureInfo("fr-FR"));

Console.Write("unfinished, ");
Environment.Exit(0);
