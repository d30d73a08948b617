using PvTwin.Core.Http;
using PvTwin.Web.Serving;

namespace PvTwin.Web.Installers;

/// <summary>A page about all the systems that the account may read.</summary>
public abstract class InstallerPage : WebPage
{
    public override string Context => Say(InstallerPageWords.Context());

    public override IEnumerable<Tab> Tabs =>
        [
            TabTo(Say(InstallerPageWords.SystemsTab()), "/fleet", icon: "list"),
            TabTo(Say(InstallerPageWords.DeadlinesTab()), "/fleet/deadlines", icon: "calendar"),
            TabTo(Say(InstallerPageWords.ComparisonTab()), "/fleet/comparison", icon: "bars"),
            TabTo(Say(InstallerPageWords.OnboardingTab()), "/fleet/onboarding", icon: "upload"),
        ];

    /// <summary>The format to ask a list for; null when the list is for the page itself.</summary>
    protected ListFormat? Format => WantsCsv ? ListFormat.Csv : null;

    /// <summary>The address of this page's list as a file, from its first row.</summary>
    protected string CsvAddress => Request.With(("format", "csv"), ("cursor", null));
}
