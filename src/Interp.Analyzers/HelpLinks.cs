using System.Reflection;

namespace Interp.Analyzers;

/// <summary>
/// The address of each rule's page. An editor drops a link that is not absolute, so there is none unless the build was
/// given the repository's web address, as <c>-p:RepositoryUrl=…</c>.
/// </summary>
internal static class HelpLinks
{
    private const string GitSuffix = ".git";

    // The SDK writes this attribute from the build property of the same name.
    private static readonly string? RepositoryUrl = typeof(HelpLinks).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")?.Value;

    public static string? For(string ruleId) => For(ruleId, RepositoryUrl);

    /// <summary>The page on the default branch, as GitHub lays out its addresses.</summary>
    public static string? For(string ruleId, string? repositoryUrl)
    {
        if (!Uri.TryCreate(repositoryUrl, UriKind.Absolute, out Uri? repository) || repository.Scheme is not ("https" or "http"))
        {
            return null;
        }

        // Without the user name and password that a clone's address may hold.
        string home = repository.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped).TrimEnd('/');
        if (home.EndsWith(GitSuffix, StringComparison.Ordinal))
        {
            home = home.Substring(0, home.Length - GitSuffix.Length);
        }

        return $"{home}/blob/HEAD/docs/rules/{ruleId}.md";
    }
}
