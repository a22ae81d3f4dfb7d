namespace Interp.Tests;

/// <summary>Finds the checkout, and the optional third-party data that is kept outside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The full path of a reference file. Skips the calling <c>Skippable</c> test when the data is absent.</summary>
    public static string ReferenceData(string relativePath)
    {
        string folder = Environment.GetEnvironmentVariable("INTERP_REFERENCE_DATA") ?? Path.Combine(Root, "..", "shared", "data");
        Skip.IfNot(Directory.Exists(folder), "Third-party reference data is absent; set INTERP_REFERENCE_DATA to its folder.");
        return Path.GetFullPath(Path.Combine(folder, relativePath));
    }

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Interp.sln")))
            {
                return folder.FullName;
            }
        }

        throw new DirectoryNotFoundException($"No Interp.sln above {AppContext.BaseDirectory}.");
    }
}
