using PvTwin.Core.Http;
using PvTwin.Web.Serving;

namespace PvTwin.Web.Installers;

/// <summary>A page about all the systems that the account may read.</summary>
public abstract class InstallerPage : WebPage
{
    public override string Context => T("Fleet", "Bestand");

    public override IEnumerable<Tab> Tabs =>
        [
            TabTo(T("Systems", "Anlagen"), "/fleet", "list"),
            TabTo(T("Deadlines", "Fristen"), "/fleet/deadlines", "calendar"),
            TabTo(T("Comparison", "Vergleich"), "/fleet/comparison", "bars"),
            TabTo(T("Add systems", "Anlagen anlegen"), "/fleet/onboarding", "upload"),
        ];

    protected ListFormat? Format => WantsCsv ? ListFormat.Csv : null;

    protected string CsvAddress => Request.With(("format", "csv"), ("cursor", null));
}
