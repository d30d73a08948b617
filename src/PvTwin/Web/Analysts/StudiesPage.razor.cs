using System.Text.Json.Nodes;
using PvTwin.Model.Research;
using PvTwin.Model.Words;
using PvTwin.Research;
using PvTwin.Web.Forms;
using PvTwin.Web.Requests;
using PvTwin.Web.Words;

namespace PvTwin.Web.Analysts;

/// <summary>Starts studies of a change to all systems of the cohort, and shows their results.</summary>
public sealed partial class StudiesPage
{
    private const int ProgressSteps = 10;

    private readonly List<StudyView> studies = [];
    private Form scenarioForm = null!;

    public override string Title => Say(StudiesPageWords.Title());

    private string[] ResultHeads =>
        [
            Say(ResearchPageWords.Mean()),
            Say(StudiesPageWords.Unchanged()),
            Say(StudiesPageWords.Supposed()),
            Say(StudiesPageWords.Difference()),
        ];

    public override Task OpenAsync()
    {
        scenarioForm = new Form(Request, "study", "batteryKwhPerMwh strategy feedInCap");
        return Task.CompletedTask;
    }

    public override Task ActAsync(string action) => action == "delete" ? DeleteAsync() : StartAsync();

    public override async Task LoadAsync()
    {
        var list = await StudyOperations.ListAsync(Request.Caller, Request.Context);
        foreach (var studyId in list.Items.Select(listed => listed.Id.ToString()))
        {
            var study = await StudyOperations.ViewAsync(Request.Caller, studyId, Request.Context);
            studies.Add(study);
            OfferAsCsv(study.Items, table: studyId, fileName: "study");
        }
    }

    private static int StepsDone(StudyView study) => (int)(ProgressSteps * study.Progress);

    private static IReadOnlyList<string> CaveatsOf(StudyView study)
    {
        Message[] notes = study.NoteMessage is { } note ? [note] : [];
        return notes.AsTexts();
    }

    private async Task StartAsync()
    {
        var start = new StartStudy(scenarioForm.Read<CohortScenario>());
        await Request.WriteAsync(context => StudyOperations.StartAsync(Request.Caller, start, context));
        Done(StudiesPageWords.Started());
    }

    private async Task DeleteAsync()
    {
        var studyId = Request.Typed(HiddenFields.Subject) ?? "";
        await Request.WriteAsync(context => StudyOperations.DeleteAsync(Request.Caller, studyId, context));
        Done(StudiesPageWords.Deleted());
    }

    /// <summary>A study is named by what it supposes, in the words of the form.</summary>
    private string NameOf(StudyView study)
    {
        var changes = JsonPath.Leaves(JsonPath.Of(study.Scenario));
        return string.Join(" · ", changes.Select(change => Describe(change.Path, change.Value)));
    }

    private string Describe(string path, JsonNode value)
    {
        var field = Field.Find(scenarioForm.Name, path)!;
        return $"{L.Of(field.Label)}: {field.Shown(value, L)}";
    }

    /// <summary>A line for each measure, whose rows come in the order of <see cref="ResultHeads"/>.</summary>
    private IEnumerable<string[]> ResultsOf(StudyView study)
    {
        foreach (var rows in study.Items.GroupBy(row => row.Measure))
        {
            var decimals = rows.Key == Measure.CutShare ? 1 : 0;
            var means = rows.Select(row => L.Percent(row.Mean, decimals));
            yield return [L.Name(rows.Key), .. means];
        }
    }
}
