using System.Text.RegularExpressions;

namespace Interp.Analyzers.Tests.Docs;

public class LinkTests
{
    [Fact]
    public void EveryLinkLeadsToAFileAndAHeadingThatExist()
    {
        List<(string Page, string Link)> links =
        [
            .. from page in Manual.Pages
               from link in Regex.Matches(Manual.Text(page), @"\]\(([^):\s]+)\)")
               select (page, link.Groups[1].Value),
        ];

        Assert.NotEmpty(links);
        Assert.All(links, found =>
        {
            string[] pathAndAnchor = found.Link.Split('#');
            string target = pathAndAnchor[0] == "" ? found.Page : Path.Combine(Path.GetDirectoryName(found.Page), pathAndAnchor[0]);
            Assert.True(Path.Exists(Path.Combine(Repository.Root, target)));
            if (pathAndAnchor is [_, string anchor])
            {
                Assert.Contains(anchor, AnchorsOf(target));
            }
        });
    }

    /// <summary>As GitHub makes them: a heading in lower case, without punctuation, and with hyphens for spaces.</summary>
    private static IEnumerable<string> AnchorsOf(string page) =>
        from heading in Regex.Matches(Manual.Text(page), "^#+ (.+)$", RegexOptions.Multiline)
        select Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w\- ]", "").Replace(' ', '-');
}
