namespace Shaftline.Tests.Support;

/// <summary>Whether tests write the files that they otherwise compare with.</summary>
internal static class Recording
{
    public const string Advice = "Run the tests with SHAFTLINE_RECORD=1, and read the difference.";

    public static bool IsOn => Environment.GetEnvironmentVariable("SHAFTLINE_RECORD") == "1";
}
