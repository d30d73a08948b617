using PvTwin.Systems;

namespace PvTwin.Web.Owners;

public sealed class ExportDownload : SystemPage
{
    public override string Title => "";

    public override Task LoadAsync()
    {
        Answer = ExportOperations.Download(Owned, Request.Context);
        return Task.CompletedTask;
    }
}
