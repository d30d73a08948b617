using PvTwin.Systems;

namespace PvTwin.Web.Owners;

/// <summary>The system's export as a file, for its owner. It has no markup.</summary>
public sealed class ExportDownload : SystemPage
{
    public override string Title => "";

    public override Task LoadAsync()
    {
        Answer = ExportOperations.Download(Owned, Request.Context);
        return Task.CompletedTask;
    }
}
